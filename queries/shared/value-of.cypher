// Gives what an object has for a key: its own value, else its fact, else its building's. `model` and `building` are keys too.
// A fact is stored under its folded key, after "fact:". The object may be null, which leaves what its model has.
// @piece value-of(object, key)
CASE <key> WHEN 'model' THEN model.name WHEN 'building' THEN @building-of(model)
  ELSE coalesce(<object>[<key>], <object>['fact:' + @fold(<key>)], model['fact:' + @fold(<key>)]) END
