// Gives the object that this one repeats in another model of its building, or else the object itself.
// @piece original-of(object)
coalesce(head([(<object>)-[:REPEATS]->(_original) | _original]), <object>)
