select
    {{ fishway.tag_key('tag_code') }} as tag_key,
    stock,
    exclusion_reason is not null as is_excluded,
    source
from {{ fishway.with_exclusions('rmis_stocks') }}
