# yaml-language-server: $schema=../../equations/case.schema.json
# A plate exchanger is known at one pair of flows. What is its efficiency at another?
#   recupera calc docs/examples/part-load.yaml
name: Plate exchanger at reduced flow
region: europe

# The type selects k_exponent (Model A) and f_u1, f_u2 (Model C) from Huber and Kaup's Table 2.
# For a static regenerator or a heat pipe, give those three yourself.
exchanger: counterflow

# The known state. 1 is the extract air, 2 the supply air; mass flows in kg/s.
# If it is the rated point, give eta_t and q_nom instead of these three.
phi_te: 0.78
m1_te: 1.26
m2_te: 1.20

# The wanted state
m1_cor: 1.05
m2_cor: 1.10
