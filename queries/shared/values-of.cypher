// Lists the values that an object has for a key, whether that holds one or a list. Empty text is no value.
// @piece values-of(object, key)
[_value IN [] + @value-of(<object>, <key>) WHERE _value <> '']
