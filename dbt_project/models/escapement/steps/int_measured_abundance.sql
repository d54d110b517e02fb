select
    unit,
    return_year,
    coalesce(direct.abundance, counted.spawners + counted.catch) as abundance,
    case when direct.abundance is null then 'escapement' else 'direct' end as basis,
    direct.abundance is null and coalesce(counted.is_infilled, false) as is_infilled,
    case
        when direct.excluded then direct.exclusion_reason
        when direct.abundance is null then counted.left_out_reason
    end as left_out_reason,
    case when direct.abundance is null then counted.source else direct.source end as source
from {{ ref('stg_abundance') }} as direct
full join {{ ref('escapement') }} as counted using (unit, return_year)
where coalesce(direct.abundance, counted.catch) is not null
