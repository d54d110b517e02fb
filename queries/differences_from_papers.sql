-- Where do we differ from the papers, and why?
select
    source,
    location,
    count(*) as figures,
    note
from marts.published_comparison
where verdict = 'differs'
group by source, location, note
order by source, location, note
