// Tells whether the group `_holder`, which is-repeat asks about, is in the row of portfolio-rollup for this folded name.
// @piece is-namesake(key)
(coalesce(@fold(@name-across(_holder)) = <key>, <key> IS NULL AND @name-across(_holder) IS NULL)
  AND ($groupClass IS NULL OR $groupClass IN labels(_holder)) AND @is-group-meant)
