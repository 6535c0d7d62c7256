// Tells whether another model of the building adds members to a group within this one, and lacks this one.
// @piece has-members-elsewhere(group)
CASE WHEN $model IS NULL THEN any(_inner IN [(<group>)<-[:MEMBER_OF]-(_held) | _held]
  WHERE 'IfcGroup' IN labels(_inner) AND any(_copy IN @copies-of(_inner) WHERE _copy <> _inner
    AND NOT <group>.globalId IN [(_copy)-[:MEMBER_OF]->(_outer) | _outer.globalId]
    AND any(_added IN [(_copy)<-[:MEMBER_OF]-(_member) | _member] WHERE NOT EXISTS { (_added)-[:REPEATS]-() })))
  ELSE false END
