with bundled as (
    select * from {{ source('simpson_2001', 'predictors') }}
    union all
    select * from {{ source('defaults', 'predictors') }}
)

{{ fishway.revised_and_live('bundled', 'predictors', 'series, predictor') }}
