// Tells whether $group means the group `_holder`, which is-repeat asks about.
// @piece is-group-meant
($group IS NULL OR @is-meant-across(_holder, @fold($group)))
