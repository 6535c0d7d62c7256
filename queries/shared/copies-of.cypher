// Lists an object as each model of its building has it: the original and its repeats, in no order.
// @piece copies-of(object)
head([_first IN [@original-of(<object>)] | [_first] + [(_first)<-[:REPEATS]-(_repeat) | _repeat]])
