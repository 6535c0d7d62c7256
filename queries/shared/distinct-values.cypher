// Lists the values under which an object counts in a breakdown: each once, or null alone where it has none or there is no key.
// @piece distinct-values(object, key)
head([_all IN [CASE WHEN <key> IS NOT NULL THEN @values-of(<object>, <key>) END] |
  CASE WHEN coalesce(_all, []) = [] THEN [null] WHEN size(_all) = 1 THEN _all ELSE reduce(_seen = [], _one IN _all |
    _seen + [_next IN [_one] WHERE none(_old IN _seen WHERE @value-key(_old, <key>) = @value-key(_next, <key>))]) END])
