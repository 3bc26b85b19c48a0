# yaml-language-server: $schema=../../equations/case.schema.json
# Huber and Kaup's Table 3 as printed: a plate exchanger at a winter test point, precision class P1.
#   recupera uncertainty docs/examples/measurement.yaml -t phi_reference
# These inputs give the printed U = 0.022, but an efficiency of 0.717 where the table prints 0.748, and a share of
# 63 % for the temperatures where it prints 59 %. See also measurement-variant.yaml.
name: Huber and Kaup, Table 3 as printed
region: europe

# Temperatures at the measuring planes, °C: supply, extract, outdoor
theta_22_s: 19.20
theta_11_s: 25.00
theta_21_s: 5.00

# Temperature losses between the planes and the exchanger, K
d_theta_22: 0.15
d_theta_11: 0.05
d_theta_21: 0.05

# Flows at the measuring planes and leaks, m³/s: 2 is the supply air, 1 the extract air
q_v2: 1.00
q_v1: 1.05
q_leak_2: 0.01
q_leak_1: 0.01

k_exponent: 0.35
p_ambient: 101325  # Pa
rh_11: 0.28
rh_22: 0.32
dp_11: 100  # Pa
dp_22: 100  # Pa

# Our assumption: the article prints no reference flow. This is 1 m³/s at 1.2 kg/m³.
m_reference: 1.2  # kg/s

# normal: the expanded uncertainty, with its coverage factor k. rectangular, triangular: the half-width.
# Our assumptions: k is 2, and the 0.25 K includes the fluctuation of 0.05 K.
uncertainty:
  theta_22_s: {normal: 0.25, k: 2}
  theta_11_s: {normal: 0.25, k: 2}
  theta_21_s: {normal: 0.25, k: 2}
  d_theta_22: {rectangular: 0.15}
  d_theta_11: {rectangular: 0.05}
  d_theta_21: {rectangular: 0.05}
  q_v2: {normal: 0.03, k: 2}
  q_v1: {normal: 0.03, k: 2}
  q_leak_2: {rectangular: 0.01}
  q_leak_1: {rectangular: 0.01}
  k_exponent: {rectangular: 0.05}
  p_ambient: {normal: 500, k: 2}
  rh_11: {normal: 0.03, k: 2}
  rh_22: {normal: 0.03, k: 2}
  dp_11: {normal: 2, k: 2}
  dp_22: {normal: 2, k: 2}
correlations:
  - [q_v1, q_v2, 0.3]
