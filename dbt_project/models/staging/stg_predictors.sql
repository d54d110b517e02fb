with bundled as (
    select * from {{ source('simpson_2001', 'predictors') }}
    union all
    select * from {{ source('defaults', 'predictors') }}
)

{{ fishway.revised('bundled', 'predictors', 'series, predictor') }}
