// Lists the folded texts in which a search finds an object, besides its names.
// @piece other-texts(object)
[_text IN [<object>.ifcClass, <object>.typeClass, <object>.typeName, <object>.objectType, <object>.description] | @fold(_text)]
