# Converted from FloorPlan315 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-3.96, -4.48], [0.2, -4.48], [0.2, 0], [-3.96, 0]]
  height: 2.60
  windows:
    - {from: [0.2, -1.85], to: [0.2, -1.15], sill: 0.25, height: 2.04}
furniture:
  - {id: bed, category: bed, size: [1.81, 2.39, 0.88], position: [-2.98, -1.22], rotation: 180}
  - {id: dresser, category: dresser, size: [1.61, 0.59, 0.97], position: [-3.66, -3.65], rotation: 270}
  - {id: desk, category: desk, size: [1.67, 0.9, 0.78], position: [-0.86, -4.03], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [0.73, 0.7, 0.54], position: [-0.5, -3.99], rotation: 0}
  - {id: table_lamp, category: table_lamp, size: [0.25, 0.29, 0.4], position: [-1.53, -4.3], rotation: 0, elevation: 0.79, support: desk}
