// Gives the columns `missing` and `undefinedWeights`, which count the members that a weighted total lacks.
// @piece gaps(member, weight, value)
count(<member>) - count(<value>) AS missing, count(<member>) - count(<weight>) AS undefinedWeights
