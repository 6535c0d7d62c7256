// Lists the folded name, long name and tag of an object.
// @piece folded-names(object)
[_text IN [<object>.name, <object>.longName, <object>.tag] | @fold(_text)]
