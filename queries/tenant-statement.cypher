// What does each tenant hold alone and in common, and what part of a cost is that?
// This is arithmetic on the model's areas, by no measuring standard. A cost is divided so that the cents add up exactly.
// @param within {zone} the zone that directly holds the tenants' zones
// @param cost? {money} an amount to divide among one model's tenants, such as 1250.50
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the tenant
// @column exclusive {area} the area of its spaces of weight 1, in m²
// @column common {area} its share of its other spaces
// @column total {area} the two together
// @column percent {percent} its total, times its weight, as a percentage of all tenants'
// @column cost {money} its part of the cost; null while there are problems
// @column missing {gap} its spaces without an area
// @column undefinedWeights {gap} its spaces whose weight is undefined, because of a cycle with a factor
// @column problems {id: string[]} what stands against dividing a cost: rooms without an area or a weight, and over-allocated ones
// @column underAllocated {id: string[]} the rooms that the tenants share only in part
// @column unallocated {id: string[]} the rooms that no tenant holds; first those that a share sheet gives to some other zone
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column covered {integer} its spaces that give way to others of the same floor
// @column withinId {id} the GlobalId of `within`
// @column weight {number: number} its own factor in `within`, which scales its percent and cost
// @column problemCount {id: number} how many problems there are; the three lists are cut where all rows together would have over 100,000 entries
// @column underAllocatedCount {id: number} how many rooms are shared only in part
// @column unallocatedCount {id: number} how many rooms no tenant holds
// @example --within Lettable --model harbour-house.ifc --cost 48000
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r, CASE WHEN NOT EXISTS { (:IfcObjectDefinition {globalId: $within, revision: r.id}) }
  THEN toLower(trim(replace(normalize($within), '\u00A0', ' '))) END AS wanted
MATCH (w:IfcZone {revision: r.id})
USING INDEX w:IfcZone(revision)
WHERE w.globalId = $within OR wanted IN [text IN [w.name, w.longName] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))]
WITH collect({model: model, revision: r, within: w}) AS schemes
UNWIND schemes AS scheme
WITH scheme.model AS model, scheme.revision AS r, scheme.within AS w, size(schemes) = 1 AS isAlone
// Neo4j counts every list in scope once for each row that it sorts. So the three parts are made apart, and meet in one row.
CALL (r, w) {
  MATCH (w)<-[:MEMBER_OF {depth: 1}]-(g)
  WHERE 'IfcZone' IN labels(g)
  WITH g, [(g)-[a:ASSIGNED_TO]->(holder) WHERE holder = w | a.factor] AS factors
  CALL (g) {
    MATCH (g)<-[e:MEMBER_OF]-(s)
    WHERE any(label IN labels(s) WHERE label IN ['IfcSpace', 'IfcSpatialZone']) AND e.covered IS NULL
    WITH s, e.weight AS weight ORDER BY s.stepId
    RETURN sum(CASE WHEN abs(weight - 1) < 1e-9 THEN s.area END) + 0.0 AS exclusive,
      sum(CASE WHEN abs(weight - 1) >= 1e-9 THEN weight * s.area END) + 0.0 AS common,
      count(s) - count(s.area) AS missing, count(s) - count(weight) AS undefinedWeights,
      count(s) = 0 OR (count(s.area) > 0 AND count(s.area) = count(weight * s.area)) AS isKnown
  }
  WITH g, missing, undefinedWeights, CASE WHEN isKnown THEN exclusive END AS exclusive, CASE WHEN isKnown THEN common END AS common,
    reduce(sum = toFloat(toInteger(any(f IN factors WHERE f IS NULL) OR factors = [])), f IN factors | sum + coalesce(f, 0)) AS weight
  ORDER BY g.name, g.stepId
  WITH {zone: g, exclusive: exclusive, common: common, weight: weight, part: weight * (exclusive + common),
    missing: missing, undefinedWeights: undefinedWeights} AS line
  WITH collect(line) AS lines, CASE WHEN sum(line.undefinedWeights) = 0 AND sum(line.part) > 0 THEN sum(line.part) END AS whole
  // Each tenant gets its cents rounded down. Those left over go to the largest remainders, one each.
  UNWIND lines AS line
  WITH line {.*, percent: 100 * line.part / whole, exact: round(abs($cost) * 100.0) * line.part / whole} AS line
  WITH line ORDER BY round(line.exact - floor(line.exact), 6) DESC, line.zone.name, line.zone.stepId
  WITH collect(line) AS ranked, round(abs($cost) * 100.0) - sum(floor(line.exact)) AS spare
  UNWIND range(0, size(ranked) - 1) AS rank
  WITH ranked[rank] AS line, toInteger(rank < spare) AS extra
  WITH line {.*, cents: floor(line.exact) + extra} AS line
  WITH line ORDER BY line.zone.name, line.zone.stepId
  RETURN {lines: collect(line)} AS part
  UNION ALL
  MATCH (w)<-[:MEMBER_OF {depth: 1}]-(z)<-[e:MEMBER_OF]-(s)
  WHERE 'IfcZone' IN labels(z) AND any(label IN labels(s) WHERE label IN ['IfcSpace', 'IfcSpatialZone']) AND e.covered IS NULL
  WITH s, e, [(z)-[a:ASSIGNED_TO]->(holder) WHERE holder = w | a.factor] AS factors
  WITH s, e.weight * reduce(sum = toFloat(toInteger(any(f IN factors WHERE f IS NULL) OR factors = [])), f IN factors | sum + coalesce(f, 0)) AS share
  // A space also bears the weight of a counted space that covers it.
  UNWIND [s] + [(s)-[:COVERS]->(inner) | inner] AS floor
  WITH floor AS s, sum(share) AS allocated, collect(share) AS shares, count(*) AS holders,
    count(CASE WHEN floor = s THEN 1 END) > 0 AS isCounted
  ORDER BY s.name, s.stepId
  WITH s, allocated, isCounted, size(shares) < holders AS isUndefined, CASE WHEN size(shares) < 10 THEN size(shares) * 0.0005 ELSE 0.005 END + 1e-9 AS rounding,
    coalesce(s.name, s.globalId, '#' + s.stepId) + coalesce(' (' + nullIf(s.longName, '') + ')', '') AS room
  RETURN {
    problems: collect(CASE WHEN isCounted AND s.area IS NULL THEN room + ' has no area' WHEN isUndefined THEN room + ' has an undefined weight'
      WHEN allocated > 1 + rounding THEN room + ' is over-allocated at ' + round(100 * allocated, 2) + '%' END),
    underAllocated: collect(CASE WHEN isCounted AND NOT isUndefined AND allocated < 1 - rounding THEN room END)
  } AS part
  UNION ALL
  MATCH (s:IfcSpace {revision: r.id})
  USING INDEX s:IfcSpace(revision)
  WHERE coalesce(s.floorKind, 'room') = 'room'
  WITH s, [(s)-[:MEMBER_OF]->(holder) | holder] + [(s)<-[:COVERS]-()-[e:MEMBER_OF]->(holder) WHERE e.covered IS NULL | holder] AS holders
  WHERE none(holder IN holders WHERE 'IfcZone' IN labels(holder) AND w IN [(holder)-[:MEMBER_OF {depth: 1}]->(outer) | outer])
  // A misspelt tenant is a zone of the sheet that is no tenant.
  WITH s, head([holder IN holders WHERE holder.source = 'sheet' | holder.name]) AS elsewhere ORDER BY elsewhere, s.name, s.stepId
  RETURN {unallocated: collect(coalesce(s.name, s.globalId, '#' + s.stepId) + coalesce(' (' + nullIf(s.longName, '') + ')', '')
    + coalesce(' in the zone "' + elsewhere + '"', ''))} AS part
}
WITH model, w, isAlone, head(collect(part.lines)) AS lines, head(collect(part.problems)) AS problems,
  head(collect(part.underAllocated)) AS underAllocated, head(collect(part.unallocated)) AS unallocated
WITH *, CASE WHEN size(lines) * (size(problems) + size(underAllocated) + size(unallocated)) > 100000
  THEN 1 + 100000 / (4 * size(lines)) ELSE 100000 END AS most
ORDER BY model.portfolio, model.name, w.stepId
UNWIND lines AS line
WITH *, line.zone AS g
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group, line.exclusive AS exclusive,
  line.common AS common, line.exclusive + line.common AS total, line.percent AS percent,
  CASE WHEN isAlone AND problems = [] THEN sign($cost) * line.cents / 100.0 + 0.0 END AS cost,
  line.missing AS missing, line.undefinedWeights AS undefinedWeights,
  problems[..most] AS problems, underAllocated[..most] AS underAllocated, unallocated[..most] AS unallocated,
  g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId,
  COUNT { (g)<-[:MEMBER_OF {covered: true}]-() } AS covered, w.globalId AS withinId, line.weight AS weight,
  size(problems) AS problemCount, size(underAllocated) AS underAllocatedCount, size(unallocated) AS unallocatedCount
