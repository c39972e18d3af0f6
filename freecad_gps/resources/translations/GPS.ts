<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en">
<context>
  <name>App::Property</name>
  <message><source>Changing it updates every frame</source><translation type="unfinished"/></message>
  <message><source>For example position|Ø0.1|A|B</source><translation type="unfinished"/></message>
  <message><source>For example Ø20 H7</source><translation type="unfinished"/></message>
  <message><source>Means the faces' axis, centre or median plane</source><translation type="unfinished"/></message>
  <message><source>The faces that the callout is on</source><translation type="unfinished"/></message>
  <message><source>The model gives the theoretically exact dimensions</source><translation type="unfinished"/></message>
  <message><source>The normal of the annotation plane, in the part's axes; zero for automatic</source><translation type="unfinished"/></message>
  <message><source>The part that is toleranced</source><translation type="unfinished"/></message>
  <message><source>Where the callout was dragged to, from its point; zero for automatic</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS</name>
  <message><source> with "derived": {value}</source><translation type="unfinished"/></message>
  <message><source>, then {datum}</source><translation type="unfinished"/></message>
  <message><source>A click on a datum's face adds that datum</source><translation type="unfinished"/></message>
  <message><source>A datum takes capital letters, but not I, O, Q or X.</source><translation type="unfinished"/></message>
  <message><source>A diameter needs a cylinder, a sphere, or a section of a cone.</source><translation type="unfinished"/></message>
  <message><source>A frame holds three datums at most.</source><translation type="unfinished"/></message>
  <message><source>A linear size needs two opposed parallel planes.</source><translation type="unfinished"/></message>
  <message><source>A median plane needs two opposed parallel planes.</source><translation type="unfinished"/></message>
  <message><source>A plane that does not suit the feature gives way to one that does</source><translation type="unfinished"/></message>
  <message><source>A point lies {gap:.3g} mm off its face, {face}.</source><translation type="unfinished"/></message>
  <message><source>A radius needs a cylinder or a torus.</source><translation type="unfinished"/></message>
  <message><source>A restricted part of a derived feature cannot be judged.</source><translation type="unfinished"/></message>
  <message><source>A target lies on {face}, which is not a face of its datum.</source><translation type="unfinished"/></message>
  <message><source>A tolerance value cannot be negative.</source><translation type="unfinished"/></message>
  <message><source>A ± distance between stepped faces is not a size, and can be measured in several ways. Make one face a datum, and give the other a position.</source><translation type="unfinished"/></message>
  <message><source>A Ø zone needs an axis or a centre. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>Add datum {letter}</source><translation type="unfinished"/></message>
  <message><source>Add the opposite face</source><translation type="unfinished"/></message>
  <message><source>Add the other side of the slot</source><translation type="unfinished"/></message>
  <message><source>All the solids are taken as one part. --object chooses one of: {names}</source><translation type="unfinished"/></message>
  <message><source>Allow any symbol and face</source><translation type="unfinished"/></message>
  <message><source>Also possible: {symbols}.</source><translation type="unfinished"/></message>
  <message><source>An ISO 286 class, or deviations</source><translation type="unfinished"/></message>
  <message><source>An SØ zone needs a centre. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>An angle takes no ISO 286 class.</source><translation type="unfinished"/></message>
  <message><source>An angular size needs a wedge or a cone.</source><translation type="unfinished"/></message>
  <message><source>Angularity</source><translation type="unfinished"/></message>
  <message><source>Angularity needs a feature with a direction. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>Annotate</source><translation type="unfinished"/></message>
  <message><source>Annotation plane</source><translation type="unfinished"/></message>
  <message><source>Annotation view</source><translation type="unfinished"/></message>
  <message><source>Apply correction</source><translation type="unfinished"/></message>
  <message><source>Automatic</source><translation type="unfinished"/></message>
  <message><source>Axis, centre or median plane</source><translation type="unfinished"/></message>
  <message><source>Bottom</source><translation type="unfinished"/></message>
  <message><source>Callouts made from annotations of the GD&amp;T add-on: {count}</source><translation type="unfinished"/></message>
  <message><source>Callouts made: {count}</source><translation type="unfinished"/></message>
  <message><source>Callouts not shown</source><translation type="unfinished"/></message>
  <message><source>Callouts: {count} ({verdicts})</source><translation type="unfinished"/></message>
  <message><source>Circular run-out</source><translation type="unfinished"/></message>
  <message><source>Clear</source><translation type="unfinished"/></message>
  <message><source>Click a cylinder, a sphere or a cone, or two planes.</source><translation type="unfinished"/></message>
  <message><source>Click faces to add or take them out, and datums to add them.</source><translation type="unfinished"/></message>
  <message><source>Click faces to add them, and again to take them out.</source><translation type="unfinished"/></message>
  <message><source>Click the datums' faces, the primary first.</source><translation type="unfinished"/></message>
  <message><source>Click where each target goes.</source><translation type="unfinished"/></message>
  <message><source>Clicks place point targets</source><translation type="unfinished"/></message>
  <message><source>Coaxiality</source><translation type="unfinished"/></message>
  <message><source>Coaxiality needs an axis or a centre. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>Combined or separate zones</source><translation type="unfinished"/></message>
  <message><source>Convert annotations</source><translation type="unfinished"/></message>
  <message><source>Cylindricity</source><translation type="unfinished"/></message>
  <message><source>Cylindricity needs a cylinder's surface. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>Date</source><translation type="unfinished"/></message>
  <message><source>Datum</source><translation type="unfinished"/></message>
  <message><source>Datum letter</source><translation type="unfinished"/></message>
  <message><source>Datum {datum} cannot be used. {cause}</source><translation type="unfinished"/></message>
  <message><source>Datum {datum} changes nothing for this tolerance, and can be left out.</source><translation type="unfinished"/></message>
  <message><source>Datum {datum} is given twice.</source><translation type="unfinished"/></message>
  <message><source>Datum {datum} is the toleranced feature itself. Choose another.</source><translation type="unfinished"/></message>
  <message><source>Datum {datum} locks no motion that {earlier} leaves free.</source><translation type="unfinished"/></message>
  <message><source>Datum {datum} may shift as far as it departs from its least material size.</source><translation type="unfinished"/></message>
  <message><source>Datum {datum} may shift as far as it departs from its maximum material size.</source><translation type="unfinished"/></message>
  <message><source>Datum {letter}</source><translation type="unfinished"/></message>
  <message><source>Datum {letter} exists already.</source><translation type="unfinished"/></message>
  <message><source>Datums</source><translation type="unfinished"/></message>
  <message><source>Drawing number</source><translation type="unfinished"/></message>
  <message><source>Drawing of {part}</source><translation type="unfinished"/></message>
  <message><source>Each circle of the {feature}</source><translation type="unfinished"/></message>
  <message><source>Each has a zone of its own.</source><translation type="unfinished"/></message>
  <message><source>Each line of the {feature}</source><translation type="unfinished"/></message>
  <message><source>Each {feature}</source><translation type="unfinished"/></message>
  <message><source>Envelope requirement</source><translation type="unfinished"/></message>
  <message><source>Exit status: 0 no error found, 1 errors found, 2 unusable input.</source><translation type="unfinished"/></message>
  <message><source>Faces: {names}</source><translation type="unfinished"/></message>
  <message><source>Feature: {feature}. As a primary datum it locks {motions}.</source><translation type="unfinished"/></message>
  <message><source>Flatness</source><translation type="unfinished"/></message>
  <message><source>Flatness needs a plane. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>FreeCAD's Python lacks {module}; install it</source><translation type="unfinished"/></message>
  <message><source>From {lower} to {upper}.</source><translation type="unfinished"/></message>
  <message><source>Front</source><translation type="unfinished"/></message>
  <message><source>GPS check</source><translation type="unfinished"/></message>
  <message><source>GPS of {part}</source><translation type="unfinished"/></message>
  <message><source>Geometrical tolerance</source><translation type="unfinished"/></message>
  <message><source>Go to the 3D view first.</source><translation type="unfinished"/></message>
  <message><source>ISO 286 does not define {fit} for this size.</source><translation type="unfinished"/></message>
  <message><source>ISO geometrical tolerancing for FreeCAD parts.</source><translation type="unfinished"/></message>
  <message><source>ISO geometrical tolerancing: datums, sizes and tolerance frames</source><translation type="unfinished"/></message>
  <message><source>It is not on the faces of one part.</source><translation type="unfinished"/></message>
  <message><source>Left</source><translation type="unfinished"/></message>
  <message><source>Letter</source><translation type="unfinished"/></message>
  <message><source>Line profile</source><translation type="unfinished"/></message>
  <message><source>Line profile needs a surface, or a line on one. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>Make drawing</source><translation type="unfinished"/></message>
  <message><source>Material</source><translation type="unfinished"/></message>
  <message><source>Maximum or least material requirement</source><translation type="unfinished"/></message>
  <message><source>Move callout</source><translation type="unfinished"/></message>
  <message><source>NOT SHOWN: {callouts}</source><translation type="unfinished"/></message>
  <message><source>No boxed dimension gives the spacing of this pattern.</source><translation type="unfinished"/></message>
  <message><source>No boxed dimension gives this feature's place from datum {datum}.</source><translation type="unfinished"/></message>
  <message><source>No callouts.</source><translation type="unfinished"/></message>
  <message><source>No face is chosen.</source><translation type="unfinished"/></message>
  <message><source>No part can meet a zero tolerance that has no bonus from Ⓜ or Ⓛ.</source><translation type="unfinished"/></message>
  <message><source>No targets</source><translation type="unfinished"/></message>
  <message><source>Not placed: {names}</source><translation type="unfinished"/></message>
  <message><source>On this face: {callouts}</source><translation type="unfinished"/></message>
  <message><source>Parallelism</source><translation type="unfinished"/></message>
  <message><source>Perpendicularity</source><translation type="unfinished"/></message>
  <message><source>Pick a face first.</source><translation type="unfinished"/></message>
  <message><source>Pick a face in the 3D view.</source><translation type="unfinished"/></message>
  <message><source>Pick a face.</source><translation type="unfinished"/></message>
  <message><source>Pick by face</source><translation type="unfinished"/></message>
  <message><source>Pick in the panel's document.</source><translation type="unfinished"/></message>
  <message><source>Position</source><translation type="unfinished"/></message>
  <message><source>Rear</source><translation type="unfinished"/></message>
  <message><source>Remove last</source><translation type="unfinished"/></message>
  <message><source>Revision</source><translation type="unfinished"/></message>
  <message><source>Right</source><translation type="unfinished"/></message>
  <message><source>Roundness</source><translation type="unfinished"/></message>
  <message><source>Roundness needs a surface with circular sections. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>Run-out needs a datum axis, and {datums} gives none.</source><translation type="unfinished"/></message>
  <message><source>Run-out never takes Ⓜ or Ⓛ.</source><translation type="unfinished"/></message>
  <message><source>Save annotation view</source><translation type="unfinished"/></message>
  <message><source>Scale</source><translation type="unfinished"/></message>
  <message><source>Select a tolerance frame first.</source><translation type="unfinished"/></message>
  <message><source>Several datums have the letter {letter}.</source><translation type="unfinished"/></message>
  <message><source>Shape of the zone</source><translation type="unfinished"/></message>
  <message><source>Size</source><translation type="unfinished"/></message>
  <message><source>Start again with no face</source><translation type="unfinished"/></message>
  <message><source>Still free: {motions}</source><translation type="unfinished"/></message>
  <message><source>Straightness</source><translation type="unfinished"/></message>
  <message><source>Straightness needs an axis, or straight lines on a surface. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>Surface profile</source><translation type="unfinished"/></message>
  <message><source>Surface profile needs a surface. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>Symmetry</source><translation type="unfinished"/></message>
  <message><source>Symmetry needs a median plane, an axis or a centre. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>Take all {count} like features</source><translation type="unfinished"/></message>
  <message><source>Take all {count}, in any direction</source><translation type="unfinished"/></message>
  <message><source>Take this datum out of the frame</source><translation type="unfinished"/></message>
  <message><source>Target {name}</source><translation type="unfinished"/></message>
  <message><source>Targets: {names}</source><translation type="unfinished"/></message>
  <message><source>TechDraw could not project these views: {names}</source><translation type="unfinished"/></message>
  <message><source>The STEP file holds tolerances, which this version does not read.</source><translation type="unfinished"/></message>
  <message><source>The callouts are on “{part}”, but “{later}” is made from that.</source><translation type="unfinished"/></message>
  <message><source>The datums leave free: {motions}</source><translation type="unfinished"/></message>
  <message><source>The datums leave the zone no motion.</source><translation type="unfinished"/></message>
  <message><source>The document has no annotations of the GD&amp;T add-on that are left to convert.</source><translation type="unfinished"/></message>
  <message><source>The document holds no solid to draw.</source><translation type="unfinished"/></message>
  <message><source>The feature is controlled in more than one direction, but a zone without {zone} does not say in which.</source><translation type="unfinished"/></message>
  <message><source>The frame as text</source><translation type="unfinished"/></message>
  <message><source>The frame has no symbol yet.</source><translation type="unfinished"/></message>
  <message><source>The frame has no tolerance value yet.</source><translation type="unfinished"/></message>
  <message><source>The frame has this datum already, or three datums.</source><translation type="unfinished"/></message>
  <message><source>The lower limit must be above zero.</source><translation type="unfinished"/></message>
  <message><source>The members of a pattern must be of one kind. These are: {feature}.</source><translation type="unfinished"/></message>
  <message><source>The model gives no radius for this face.</source><translation type="unfinished"/></message>
  <message><source>The model measures {actual}, not {nominal}.</source><translation type="unfinished"/></message>
  <message><source>The modifier {modifier} is not known.</source><translation type="unfinished"/></message>
  <message><source>The modifier {modifier} of datum {datum} is not known.</source><translation type="unfinished"/></message>
  <message><source>The normal of {face} is not known at this point.</source><translation type="unfinished"/></message>
  <message><source>The part changed, so the panel was closed.</source><translation type="unfinished"/></message>
  <message><source>The part has no datum yet.</source><translation type="unfinished"/></message>
  <message><source>The part has no datum {letter}.</source><translation type="unfinished"/></message>
  <message><source>The part no longer has this face: {faces}.</source><translation type="unfinished"/></message>
  <message><source>The part of “{label}” was deleted.</source><translation type="unfinished"/></message>
  <message><source>The part turns about the axis of {datums}.</source><translation type="unfinished"/></message>
  <message><source>The size has no tolerance yet.</source><translation type="unfinished"/></message>
  <message><source>The size in the model</source><translation type="unfinished"/></message>
  <message><source>The size says {given}×, but it is on {count}.</source><translation type="unfinished"/></message>
  <message><source>The targets of datum {datum} lock {got} of the {needed} motions that it must lock at this place in the frame. Add targets, or spread them out.</source><translation type="unfinished"/></message>
  <message><source>The upper deviation must be above the lower one.</source><translation type="unfinished"/></message>
  <message><source>The value holds at the least material size, and grows as the size departs from that.</source><translation type="unfinished"/></message>
  <message><source>The value holds at the maximum material size, and grows as the size departs from that.</source><translation type="unfinished"/></message>
  <message><source>The zone is at a right angle to {datums}, at any place.</source><translation type="unfinished"/></message>
  <message><source>The zone is at the exact angle to {datums}, at any place.</source><translation type="unfinished"/></message>
  <message><source>The zone is at the exact place from {datums}.</source><translation type="unfinished"/></message>
  <message><source>The zone is centred on {datums}.</source><translation type="unfinished"/></message>
  <message><source>The zone is coaxial with {datums}.</source><translation type="unfinished"/></message>
  <message><source>The zone is drawn {times:.3g} times its width.</source><translation type="unfinished"/></message>
  <message><source>The zone is not to scale.</source><translation type="unfinished"/></message>
  <message><source>The zone is parallel to {datums}, at any distance.</source><translation type="unfinished"/></message>
  <message><source>The zones are held to each other.</source><translation type="unfinished"/></message>
  <message><source>The {feature}</source><translation type="unfinished"/></message>
  <message><source>There is no callout to show.</source><translation type="unfinished"/></message>
  <message><source>These callouts of the part were replaced: {names}</source><translation type="unfinished"/></message>
  <message><source>These faces have no size yet.</source><translation type="unfinished"/></message>
  <message><source>These features are not coplanar or coaxial, so they cannot share one form zone.</source><translation type="unfinished"/></message>
  <message><source>These features differ in size: {low} to {high}.</source><translation type="unfinished"/></message>
  <message><source>This FreeCAD cannot load: {names}. They are left out.</source><translation type="unfinished"/></message>
  <message><source>This face is on another part.</source><translation type="unfinished"/></message>
  <message><source>This feature does not lie on an axis or centre of {datums}.</source><translation type="unfinished"/></message>
  <message><source>This feature is not a surface of revolution about the axis of {datums}.</source><translation type="unfinished"/></message>
  <message><source>This feature is not at a right angle to {datums}.</source><translation type="unfinished"/></message>
  <message><source>This feature is not centred on a median plane of {datums}, or across its axis.</source><translation type="unfinished"/></message>
  <message><source>This feature is not parallel to {datums}.</source><translation type="unfinished"/></message>
  <message><source>This is not a datum of the part.</source><translation type="unfinished"/></message>
  <message><source>This part is in another document. Annotate it there.</source><translation type="unfinished"/></message>
  <message><source>This reading leaves out: {modifier}</source><translation type="unfinished"/></message>
  <message><source>Title</source><translation type="unfinished"/></message>
  <message><source>Tolerance value in millimetres</source><translation type="unfinished"/></message>
  <message><source>Tolerance zone</source><translation type="unfinished"/></message>
  <message><source>Tolerancing</source><translation type="unfinished"/></message>
  <message><source>Top</source><translation type="unfinished"/></message>
  <message><source>Total run-out</source><translation type="unfinished"/></message>
  <message><source>Unit</source><translation type="unfinished"/></message>
  <message><source>Use {correction}</source><translation type="unfinished"/></message>
  <message><source>Use {face}, {gap} mm away</source><translation type="unfinished"/></message>
  <message><source>Without CZ, nothing holds these features to each other as a pattern.</source><translation type="unfinished"/></message>
  <message><source>Wrote {path}.</source><translation type="unfinished"/></message>
  <message><source>Wrote {path}. Callouts placed: {placed}. Overlaps: {overlaps}.</source><translation type="unfinished"/></message>
  <message><source>Wrote {path}. Faces: {faces}. Callouts: {callouts}.</source><translation type="unfinished"/></message>
  <message><source>a .FCStd, .step, .stp or .gps.json file</source><translation type="unfinished"/></message>
  <message><source>a .gps.json or .FCStd file</source><translation type="unfinished"/></message>
  <message><source>a .pdf, .svg or .FCStd file</source><translation type="unfinished"/></message>
  <message><source>a direction, which has a length</source><translation type="unfinished"/></message>
  <message><source>a list</source><translation type="unfinished"/></message>
  <message><source>a list of face names</source><translation type="unfinished"/></message>
  <message><source>a number</source><translation type="unfinished"/></message>
  <message><source>a target of datum {datum} lies {gap:.3g} mm off its faces</source><translation type="unfinished"/></message>
  <message><source>axis</source><translation type="unfinished"/></message>
  <message><source>between two coaxial cylinders {value} mm apart</source><translation type="unfinished"/></message>
  <message><source>between two concentric circles {value} mm apart</source><translation type="unfinished"/></message>
  <message><source>between two parallel lines {value} mm apart</source><translation type="unfinished"/></message>
  <message><source>between two parallel planes {value} mm apart</source><translation type="unfinished"/></message>
  <message><source>cannot be used: {cause}</source><translation type="unfinished"/></message>
  <message><source>centre</source><translation type="unfinished"/></message>
  <message><source>circle on a plane</source><translation type="unfinished"/></message>
  <message><source>circular section</source><translation type="unfinished"/></message>
  <message><source>cone</source><translation type="unfinished"/></message>
  <message><source>cylinder</source><translation type="unfinished"/></message>
  <message><source>datum ({feature})</source><translation type="unfinished"/></message>
  <message><source>datum {first}</source><translation type="unfinished"/></message>
  <message><source>documents cannot hold boxed dimensions or restricted features yet</source><translation type="unfinished"/></message>
  <message><source>doubtful</source><translation type="unfinished"/></message>
  <message><source>drawing needs a screen or Xvfb: apt-get install xvfb xauth libgl1-mesa-dri</source><translation type="unfinished"/></message>
  <message><source>error</source><translation type="unfinished"/></message>
  <message><source>fix: {text}</source><translation type="unfinished"/></message>
  <message><source>format version {version:g} needs a newer GPS workbench</source><translation type="unfinished"/></message>
  <message><source>freeform surface</source><translation type="unfinished"/></message>
  <message><source>improvable</source><translation type="unfinished"/></message>
  <message><source>in a band {value} mm wide, centred on its exact shape</source><translation type="unfinished"/></message>
  <message><source>in a layer {value} mm thick, centred on its exact shape</source><translation type="unfinished"/></message>
  <message><source>judge every callout</source><translation type="unfinished"/></message>
  <message><source>less than {limit}</source><translation type="unfinished"/></message>
  <message><source>line</source><translation type="unfinished"/></message>
  <message><source>locks {motions}</source><translation type="unfinished"/></message>
  <message><source>make the drawing of a part with its callouts</source><translation type="unfinished"/></message>
  <message><source>median plane</source><translation type="unfinished"/></message>
  <message><source>more than {limit}</source><translation type="unfinished"/></message>
  <message><source>not valid JSON at line {line}: {cause}</source><translation type="unfinished"/></message>
  <message><source>nothing</source><translation type="unfinished"/></message>
  <message><source>one of {options}</source><translation type="unfinished"/></message>
  <message><source>or:  {text}</source><translation type="unfinished"/></message>
  <message><source>overrides the file's own</source><translation type="unfinished"/></message>
  <message><source>plane</source><translation type="unfinished"/></message>
  <message><source>point</source><translation type="unfinished"/></message>
  <message><source>print JSON and nothing else</source><translation type="unfinished"/></message>
  <message><source>prismatic surface</source><translation type="unfinished"/></message>
  <message><source>put the callouts of a .gps.json file on a part</source><translation type="unfinished"/></message>
  <message><source>rotation about {axes}</source><translation type="unfinished"/></message>
  <message><source>so that a dial led all over it moves by {value} mm at most</source><translation type="unfinished"/></message>
  <message><source>so that a dial on it moves by {value} mm at most</source><translation type="unfinished"/></message>
  <message><source>sphere</source><translation type="unfinished"/></message>
  <message><source>surface of revolution</source><translation type="unfinished"/></message>
  <message><source>text</source><translation type="unfinished"/></message>
  <message><source>the JSON is nested too deeply</source><translation type="unfinished"/></message>
  <message><source>the STEP file holds no solid</source><translation type="unfinished"/></message>
  <message><source>the STEP file is damaged</source><translation type="unfinished"/></message>
  <message><source>the content</source><translation type="unfinished"/></message>
  <message><source>the document holds no solid</source><translation type="unfinished"/></message>
  <message><source>the file describes no faces; put its callouts on a part with “annotate”</source><translation type="unfinished"/></message>
  <message><source>the file holds no solid; put its callouts on a part with “annotate”</source><translation type="unfinished"/></message>
  <message><source>the part, where the file has several</source><translation type="unfinished"/></message>
  <message><source>the solid in the file is damaged</source><translation type="unfinished"/></message>
  <message><source>there are several parts; choose one with --object: {names}</source><translation type="unfinished"/></message>
  <message><source>this Python lacks {module}; install it</source><translation type="unfinished"/></message>
  <message><source>this job needs FreeCAD, and none was found: install it (apt-get install freecad, or from freecad.org), or set FREECAD_GPS_BIN to the folder of its programs</source><translation type="unfinished"/></message>
  <message><source>this version has no ASME rules; judge it by ISO rules with --standard iso</source><translation type="unfinished"/></message>
  <message><source>three numbers</source><translation type="unfinished"/></message>
  <message><source>translation along {axes}</source><translation type="unfinished"/></message>
  <message><source>true or false</source><translation type="unfinished"/></message>
  <message><source>unchecked</source><translation type="unfinished"/></message>
  <message><source>valid</source><translation type="unfinished"/></message>
  <message><source>within a cylinder of diameter {value} mm</source><translation type="unfinished"/></message>
  <message><source>within a sphere of diameter {value} mm</source><translation type="unfinished"/></message>
  <message><source>write a part and its callouts in another format</source><translation type="unfinished"/></message>
  <message><source>{callout} names no face</source><translation type="unfinished"/></message>
  <message><source>{callout} names {face}, and no single face of the part is as the file describes it</source><translation type="unfinished"/></message>
  <message><source>{callout} names {face}, but the part has Face1 to Face{count}</source><translation type="unfinished"/></message>
  <message><source>{callout} on {page}</source><translation type="unfinished"/></message>
  <message><source>{datums} cannot locate this feature: there is no distance between them to hold.</source><translation type="unfinished"/></message>
  <message><source>{datums} controls nothing of this feature.</source><translation type="unfinished"/></message>
  <message><source>{datums} gives this feature no direction.</source><translation type="unfinished"/></message>
  <message><source>{face} has no axis and no centre.</source><translation type="unfinished"/></message>
  <message><source>{face} of “{label}” is not one face of the finished part.</source><translation type="unfinished"/></message>
  <message><source>{fit} is a class for holes, but this feature is external.</source><translation type="unfinished"/></message>
  <message><source>{fit} is a class for shafts, but this feature is internal.</source><translation type="unfinished"/></message>
  <message><source>{label}: it is on no face.</source><translation type="unfinished"/></message>
  <message><source>{label}: its boxed dimensions are left out.</source><translation type="unfinished"/></message>
  <message><source>{label}: its modifier “{modifier}” is not known.</source><translation type="unfinished"/></message>
  <message><source>{path}: FreeCAD could not write the document</source><translation type="unfinished"/></message>
  <message><source>{path}: FreeCAD stopped with status {status}: {cause}</source><translation type="unfinished"/></message>
  <message><source>{path}: TechDraw could not print the page</source><translation type="unfinished"/></message>
  <message><source>{path}: cannot be read: {cause}</source><translation type="unfinished"/></message>
  <message><source>{path}: cannot be written: {cause}</source><translation type="unfinished"/></message>
  <message><source>{path}: input files are never changed; name another output</source><translation type="unfinished"/></message>
  <message><source>{path}: its folder does not exist</source><translation type="unfinished"/></message>
  <message><source>{path}: no such file</source><translation type="unfinished"/></message>
  <message><source>{path}: not a FreeCAD document, or a damaged one</source><translation type="unfinished"/></message>
  <message><source>{path}: not a STEP file</source><translation type="unfinished"/></message>
  <message><source>{path}: some callouts have errors; “check” lists them</source><translation type="unfinished"/></message>
  <message><source>{path}: the STEP file is cut short</source><translation type="unfinished"/></message>
  <message><source>{path}: the file is empty</source><translation type="unfinished"/></message>
  <message><source>{path}: the file must be one of: {extensions}</source><translation type="unfinished"/></message>
  <message><source>{prefix} needs a sphere.</source><translation type="unfinished"/></message>
  <message><source>{subject} must lie {zone}.</source><translation type="unfinished"/></message>
  <message><source>{symbol} is a form tolerance, and takes no datum.</source><translation type="unfinished"/></message>
  <message><source>{symbol} needs a datum.</source><translation type="unfinished"/></message>
  <message><source>{symbol} needs a plane, an axis or a line. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>{symbol} needs a surface of revolution, or a plane. This feature is: {feature}.</source><translation type="unfinished"/></message>
  <message><source>{symbol} on a curved surface is unclear. Tolerance its axis or centre, or use a profile.</source><translation type="unfinished"/></message>
  <message><source>{symbol} says the same more exactly.</source><translation type="unfinished"/></message>
  <message><source>{text} on the derived feature</source><translation type="unfinished"/></message>
  <message><source>{text} on the surface</source><translation type="unfinished"/></message>
  <message><source>{where} is missing; it must be {wanted}</source><translation type="unfinished"/></message>
  <message><source>{where} is not known to this version</source><translation type="unfinished"/></message>
  <message><source>{where} must be a JSON object</source><translation type="unfinished"/></message>
  <message><source>{where} must be {wanted}, not {found}</source><translation type="unfinished"/></message>
  <message><source>“{label}” belongs to no datum.</source><translation type="unfinished"/></message>
  <message><source>“{label}” cannot be read, or has lost its face.</source><translation type="unfinished"/></message>
  <message><source>“{label}” is an earlier step of its Body. Show the last step, and pick there.</source><translation type="unfinished"/></message>
  <message><source>“{label}” is not a solid.</source><translation type="unfinished"/></message>
  <message><source>“{label}” was saved by a newer GPS workbench, and is left untouched.</source><translation type="unfinished"/></message>
  <message><source>“{name}” is given twice</source><translation type="unfinished"/></message>
  <message><source>“{name}” is not a datum letter</source><translation type="unfinished"/></message>
  <message><source>“{name}” is not a datum letter.</source><translation type="unfinished"/></message>
  <message><source>“{name}” is not a geometrical characteristic.</source><translation type="unfinished"/></message>
  <message><source>“{name}” is not an ISO 286 tolerance class.</source><translation type="unfinished"/></message>
  <message><source>“{name}” is not one of the solids: {names}</source><translation type="unfinished"/></message>
  <message><source>“{text}” is not a datum such as A, B(M) or A-B.</source><translation type="unfinished"/></message>
  <message><source>“{text}” is not a size such as Ø20 H7, Ø8 +0.2/0 or 10 ±0.05.</source><translation type="unfinished"/></message>
  <message><source>“{text}” is not a tolerance value such as 0.1 or Ø0.2 CZ(M).</source><translation type="unfinished"/></message>
  <message><source>Ⓔ needs a diameter, or the width between opposed planes.</source><translation type="unfinished"/></message>
  <message><source>Ⓜ and Ⓛ need a derived feature of size, which datum {datum} is not.</source><translation type="unfinished"/></message>
  <message><source>Ⓜ and Ⓛ need a size tolerance on datum {datum}. Add one.</source><translation type="unfinished"/></message>
  <message><source>Ⓜ and Ⓛ need a size tolerance on this feature. Add one.</source><translation type="unfinished"/></message>
  <message><source>Ⓜ and Ⓛ need the axis, centre or median plane of a feature of size.</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_Check</name>
  <message><source>Check</source><translation type="unfinished"/></message>
  <message><source>Lists what is wrong or doubtful in the document's callouts</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_Convert</name>
  <message><source>Convert from the old add-on</source><translation type="unfinished"/></message>
  <message><source>Makes callouts of the annotations of the discontinued GD&amp;T add-on</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_Datum</name>
  <message><source>Datum</source><translation type="unfinished"/></message>
  <message><source>Makes a datum of faces, or of their axis, centre or median plane</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_Draw</name>
  <message><source>Make drawing</source><translation type="unfinished"/></message>
  <message><source>Makes a TechDraw page with the part's callouts, or lays its page out anew</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_SaveView</name>
  <message><source>Save annotation view</source><translation type="unfinished"/></message>
  <message><source>Saves this direction of view with the selected callouts, or those on show</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_ShowAll</name>
  <message><source>Show all callouts</source><translation type="unfinished"/></message>
  <message><source>Shows the callouts that an annotation view has hidden</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_Size</name>
  <message><source>Size</source><translation type="unfinished"/></message>
  <message><source>Tolerances a diameter, a width or an angle</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_Target</name>
  <message><source>Datum target</source><translation type="unfinished"/></message>
  <message><source>Places point targets, for the selected datum or a new one</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_Tolerance</name>
  <message><source>Geometrical tolerance</source><translation type="unfinished"/></message>
  <message><source>Puts a tolerance frame on faces, and checks it as you go</source><translation type="unfinished"/></message>
</context>
<context>
  <name>GPS_Zone</name>
  <message><source>Explain frame</source><translation type="unfinished"/></message>
  <message><source>Reads the selected frame out, and shows its zone and the motions left free</source><translation type="unfinished"/></message>
</context>
<context>
  <name>Workbench</name>
  <message><source>&amp;GPS</source><translation type="unfinished"/></message>
  <message><source>GPS</source><translation type="unfinished"/></message>
</context>
</TS>
