"""After the class: the chart, the replay and the results."""
