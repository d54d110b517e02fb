-- What should we know before trusting these numbers?
select * from marts.data_warnings
order by topic, subject, warning
