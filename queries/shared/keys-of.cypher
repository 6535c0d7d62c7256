// Lists the names of the attributes, properties and facts of an object.
// @piece keys-of(object)
[_key IN keys(<object>) WHERE NOT _key IN ['revision', 'stepId'] AND NOT @is-internal-key(_key)]
  + [_key IN coalesce(r.factKeys, []) WHERE <object>['fact:' + @fold(_key)] IS NOT NULL AND <object>[_key] IS NULL]
