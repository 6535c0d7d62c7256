// Folds what the user typed, as `wanted`. That is null where it is a GlobalId of the model, so a GlobalId beats a name.
// @piece wanted-name(typed)
WITH model, r, CASE WHEN NOT EXISTS { (:IfcObjectDefinition {globalId: <typed>, revision: r.id}) }
  THEN @fold(<typed>) END AS wanted
