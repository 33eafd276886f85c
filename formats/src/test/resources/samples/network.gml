Creator "a test"
graph
[
  directed 1
  node [ id 0 label "A" graphics [ x 0.5 ] ]
  node [ id 1 label "B" graphics [ x 1.5 ] ]
  node [ id 2 label "C" graphics [ x 2.5 ] ]
  node [ id 3 label "Z" graphics [ x 3.5 ] ]
  # the edges
  edge [ source 0 target 1 weight 0.9 ]
  edge [ source 1 target 2 weight 0.1 ]
]
