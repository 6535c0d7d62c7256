// Lists the distinct items of several lists.
// @piece union-of(lists)
CASE WHEN size(<lists>) = 1 THEN <lists>[0] ELSE COLLECT { UNWIND <lists> AS _list UNWIND _list AS _item RETURN DISTINCT _item } END
