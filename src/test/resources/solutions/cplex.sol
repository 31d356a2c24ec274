<?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
<CPLEXSolution version="1.2">
 <header
   problemName="model.lp"
   solutionName="incumbent"
   objectiveValue="25.833333333333002"
   solutionStatusString="integer optimal solution"
   primalFeasible="1"/>
 <linearConstraints>
  <constraint name="need" index="0" slack="-0.5"/>
 </linearConstraints>
 <variables>
  <variable name="count" index="0" value="8"/>
  <variable name="shift" index="1" value="-8.6666666666669996"/>
  <variable name="unused" index="2" value="-0"/>
  <variable name="aVeryLongNameForAVariable_12" index="3" value="333333.33333333331"/>
  <variable name="one" index="4" value="1"/>
 </variables>
</CPLEXSolution>
