// Gives what a member states for $measure, which is the area unless given. It may be no number: see as-number.
// A building's fact is no measure of its objects.
// @piece stated-measure(member)
CASE WHEN $measure = 'count' THEN 1.0 ELSE coalesce(<member>[coalesce($measure, 'area')], <member>['fact:' + @fold($measure)]) END
