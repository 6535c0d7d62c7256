// Gives what a member states for $measure, which is the area unless given. It may be no number: see as-number.
// @piece stated-measure(member)
CASE WHEN $measure = 'count' THEN 1.0 ELSE <member>[coalesce($measure, 'area')] END
