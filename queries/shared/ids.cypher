// Gives the three columns that identify a node, such as groupId, groupClass and groupStepId for the variable `group`.
// @piece ids(node)
<node>.globalId AS <node>Id, <node>.ifcClass AS <node>Class, <node>.stepId AS <node>StepId
