# Converted from FloorPlan305 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.7, -1.95], [1.56, -1.95], [1.56, 2.09], [-1.7, 2.09]]
  height: 2.60
  windows:
    - {from: [-0.8, -1.95], to: [0.5, -1.95], sill: 0.50, height: 1.21}
furniture:
  - {id: single_bed, category: single_bed, size: [1.08, 2.34, 0.84], position: [0.96, -0.72], rotation: 0}
  - {id: desk, category: desk, size: [1.33, 0.56, 1.37], position: [1.19, 1.39], rotation: 90}
  - {id: side_table, category: side_table, size: [0.94, 0.36, 0.66], position: [-0.1, -1.7], rotation: 0}
  - {id: chair, category: chair, size: [0.48, 0.57, 0.88], position: [1.12, 1.05], rotation: 270}
  - {id: table_lamp, category: table_lamp, size: [0.25, 0.29, 0.42], position: [-0.4, -1.67], rotation: 45, elevation: 0.66, support: side_table}
