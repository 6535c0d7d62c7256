// Lists the names of the attributes and properties of an object.
// @piece keys-of(object)
[_key IN keys(<object>) WHERE NOT _key IN ['revision', 'stepId'] AND NOT @is-internal-key(_key)]
