# Converted from FloorPlan226 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-2.86, -2.54], [2.04, -2.54], [2.04, 0.95], [-2.86, 0.95]]
  height: 2.60
  windows:
    - {from: [-2.86, -0.45], to: [-2.86, 0.45], sill: 0.85, height: 1.30}
    - {from: [-0.85, 0.95], to: [0.05, 0.95], sill: 0.85, height: 1.30}
    - {from: [-2.45, 0.95], to: [-1.55, 0.95], sill: 0.85, height: 1.30}
furniture:
  - {id: sofa, category: sofa, size: [1.96, 0.91, 0.82], position: [-0.5, -1.89], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [1.2, 0.71, 0.54], position: [-0.71, -0.37], rotation: 180}
  - {id: armchair, category: armchair, size: [0.86, 0.89, 0.82], position: [1.53, -0.58], rotation: 90}
  - {id: side_table, category: side_table, size: [0.83, 0.33, 0.87], position: [1.78, 0.33], rotation: 90}
  - {id: floor_lamp, category: floor_lamp, size: [0.53, 0.51, 1.9], position: [1.73, -2.08], rotation: 347}
  - {id: plant, category: plant, size: [0.51, 0.46, 1.1], position: [-0.57, -0.38], rotation: 0, elevation: 0.54, support: coffee_table}
  - {id: tv, category: tv, size: [1.1, 0.37, 0.8], position: [-2.35, -2.02], rotation: 315, elevation: 1.25}
