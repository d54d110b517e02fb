with used as (
    select * from {{ ref('int_tag_codes') }}
    where reason is null
),

-- Only stocks with recoveries have figures to doubt.
stocks as (
    select
        stock,
        count(*) filter (where study_integrity = 'W') as troubled,
        bool_or(clip = 'unclipped' or is_partly_clipped) as is_unclipped,
        bool_or(stage = 'presmolts') as has_presmolts,
        count(distinct concat_ws(' ', stage, clip, origin, run)) > 1 as is_mixed,
        any_value(place) != stock as is_set_apart
    from used
    semi join {{ ref('int_rmis_recoveries') }} using (stock)
    group by stock
),

doubts as (
    select
        stock,
        case
            when troubled > 0
                then
                    format(
                        'RMIS warns of serious problems with {}, which ',
                        {{ fishway.counted('troubled', 'tag code') }}
                    )
                    || 'survival includes. data/rmis_stocks/ can exclude them.'
        end as integrity,
        case
            when is_unclipped
                then
                    'It has unclipped fish, which many fisheries release or do not sample. '
                    || 'So its catch, exploitation and survival may be too low.'
        end as clip,
        case
            when has_presmolts
                then 'It has fish released before smolting, whose survival includes time in fresh water.'
        end as stage,
        case
            when is_mixed then 'Its tag codes in data/rmis_stocks/ differ in clip, origin, run or stage.'
        end as mixture,
        case
            when is_set_apart then 'It is kept apart from the main group of its place, which it is unlike.'
        end as apart
    from stocks
),

shared_years as (
    select
        stock,
        string_agg(distinct file, ' and ' order by file) as files
    from {{ ref('int_rmis_recoveries') }}
    where reason is null
    group by stock, brood_year, run_year, fishery
    having count(distinct file) > 1 and not bool_and(is_identified)
)

select
    'RMIS' as topic,
    stock as subject,
    warning
from (unpivot doubts on columns(* exclude (stock)) into name doubt value warning)

union all

select distinct
    'RMIS',
    stock,
    format(
        '{} both have its recoveries for one year and fishery, and some lack an agency or a sound '
        || 'recovery_id, so a fish in both may count twice. Download them afresh, or remove the overlap.',
        files
    )
from shared_years

union all

select
    'RMIS',
    stock,
    format(
        '{:,} recoveries have no estimated number, so survival may be too low.{}',
        sum(unexpanded_recoveries)::bigint,
        if(
            bool_or(adults > 0 and exploitation_rate is null),
            ' Where many of them are spawners it is far too low, and exploitation is not given.', ''
        )
    )
from {{ ref('rmis_broods') }}
group by stock
having sum(unexpanded_recoveries) > 0

union all

select
    'RMIS',
    stock,
    format(
        'No adults of the brood of {} were recovered, so its survival is 0. Check that the export has its '
        || 'tag codes, or exclude it in data/cwt_returns/.',
        array_to_string(list(brood_year order by brood_year), ', ')
    )
from {{ ref('rmis_broods') }}
where adults = 0
group by stock

union all

select
    'RMIS',
    stock,
    'Most of its catch is of jacks, which exploitation and survival leave out, so both are understated.'
from {{ ref('rmis_broods') }}
where is_complete
group by stock
having sum(jacks_caught) > sum(catch)
