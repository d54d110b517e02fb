-- What else did the build notice, that needs no action?
select
    topic,
    subject,
    warning,
    code
-- A file from an earlier release has no notes.
from (
    select * from marts.data_warnings
    union all by name
    select
        null::varchar as code,
        null::varchar as severity
) as warnings
where severity = 'note'
order by topic, subject, warning
