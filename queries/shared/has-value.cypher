// Tells whether any of some values is the text $value: in any letter case, or as a number.
// @piece has-value(values)
any(_one IN <values> WHERE @fold(toString(_one)) = @fold($value) OR (_one IS :: INTEGER | FLOAT AND _one = toFloatOrNull($value)))
