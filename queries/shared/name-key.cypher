// Cuts a folded name so that it fits an index. An import stores nameKey, longNameKey and tagKey in this form.
// @piece name-key(foldedName)
left(<foldedName>, 200)
