-- What should we put right, or know, before trusting these numbers?
select
    topic,
    subject,
    warning,
    code,
    severity
-- A file from an earlier release lacks the last two columns.
from (
    select * from marts.data_warnings
    union all by name
    select
        null::varchar as code,
        null::varchar as severity
) as warnings
where warning is not null and severity is distinct from 'note'
order by severity desc, topic, subject, warning
