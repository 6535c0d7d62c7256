// Gives a number that orders the copies of one object. The original comes first.
// @piece rank-of(object)
coalesce(head([(<object>)-[_repeats:REPEATS]->() | _repeats.rank]), -1)
