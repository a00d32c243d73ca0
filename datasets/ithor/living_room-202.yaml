# Converted from FloorPlan202 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-3.95, -0.09], [1.2, -0.09], [1.2, 4.37], [-3.95, 4.37]]
  height: 2.60
  windows:
    - {from: [-3.95, 0.58], to: [-3.95, 1.98], sill: 0.47, height: 1.70}
furniture:
  - {id: sofa, category: sofa, size: [2.4, 0.98, 1.12], position: [-1.13, 0.5], rotation: 359}
  - {id: tv_stand, category: tv_stand, size: [1.2, 0.89, 0.7], position: [-1.56, 3.87], rotation: 180}
  - {id: coffee_table, category: coffee_table, size: [1.01, 0.66, 0.44], position: [-1.74, 2.36], rotation: 0}
  - {id: armchair, category: armchair, size: [1.41, 0.96, 1.26], position: [-3.06, 0.51], rotation: 0}
  - {id: side_table, category: side_table, size: [1.02, 0.65, 0.72], position: [0.63, 0.34], rotation: 0}
  - {id: floor_lamp, category: floor_lamp, size: [0.51, 0.51, 2.08], position: [-3.69, 4.01], rotation: 0}
  - {id: plant, category: plant, size: [0.24, 0.28, 0.7], position: [-2.04, 2.36], rotation: 0, elevation: 0.44, support: coffee_table}
  - {id: tv, category: tv, size: [1.22, 0.23, 0.86], position: [-1.5, 4.12], rotation: 180, elevation: 0.70, support: tv_stand}
