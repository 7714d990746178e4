"""Times an outside two-layer model on one hour of a 20 MW fire in 6 km, and prints the best of three runs as JSON.

usage: two_layer_hour.py FOLDER_OF_two_layer.py SLOPE_PER_MILLE
"""
import json
import sys
import time

sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
import two_layer

tunnel = {
    "length_m": 6000,
    "slope_per_mille": float(sys.argv[2]),
    "fire_position_m": 3000,
    "widths": [[0, 8.7], [3.5, 8.7], [6, 7.2], [7, 5.3], [7.9, 0]],
    "wall": {"conductivity_w_m_k": 1.2, "density_kg_m3": 2000, "specific_heat_j_kg_k": 1200},
}
test = {"air_c": 20, "first_speed_m_s": 0, "end_s": 3600, "heat_release": {"times_s": [0, 300], "mw": [0, 20]}}


def seconds():
    case = two_layer.set_up(test, tunnel)
    start = time.perf_counter()
    two_layer.run(case)
    return time.perf_counter() - start


print(json.dumps({"seconds": min(seconds() for _ in range(3))}))
