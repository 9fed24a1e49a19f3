# The model has four degrees of freedom. Pitch is measured as the vertical displacement that it causes at half the
# bogie spacing. So all four coordinates are lengths, and each matrix has one unit.
format: 1
uses: [common/spring/suspension]

labels: {front_frame: front bogie frame, rear_frame: rear bogie frame}

axes:
  mode: {title: Mode, labels: ["1", "2", "3", "4"]}
  motion: {title: Motion, labels: [bounce, pitch, front_frame, rear_frame]}
  coupled: {title: Coupled motion, labels: [bounce, pitch, front_frame, rear_frame]}

inputs:
  l_body:
    title: Length of the body
    help: >-
      Give the length of the vehicle body, from the general drawing. For its moment of inertia in pitch, the body is
      treated as a uniform rectangle.
    from: suspension.body_length
    unit: m
    above: 0
    usual: 4..35
    usual_ratio: {to: u_bogies, range: 1..3}
  h_body:
    title: Height of the body
    help: >-
      Give the height of the body itself, from its underside to its roof. For its moment of inertia in pitch, the body
      is treated as a uniform rectangle.
    from: suspension.body_height
    unit: m
    above: 0
    usual: 1..4.5

values:
  J:
    title: Moment of inertia of the body in pitch
    formula: m_body * (l_body**2 + h_body**2) / 12
    unit: kg*m^2
    source: {ref: railbus-thesis, at: eq. 2.11, basis: printed}
  u_half:
    title: Half the distance between the bogie centres
    formula: (u_front + u_rear) / 2
    unit: m
    source: &matrices {ref: railbus-thesis, at: eq. 2.32, basis: derived}
  stretch:
    title: Extension of the bogie's secondary springs per unit of the motion
    symbol: e
    source: {ref: railbus-thesis, at: eq. 2.15–2.16, basis: printed}
    cases:
      - {when: motion == "bounce", formula: 1}
      - {when: motion == "pitch", formula: (u_front if bogie == "front" else -u_rear) / u_half}
      - {when: (motion == "front_frame") == (bogie == "front"), formula: -1}
      - otherwise: 0
  k_frame:
    title: Stiffness of all springs that act on one bogie frame
    formula: n_1 * k_1 + n_2 * k_2
    unit: N/mm
    source:
      ref: railbus-thesis
      at: eq. 2.29–2.32
      basis: corrected
      printed: 2·k_1
      note: The secondary springs also resist the motion of a bogie frame.
  K:
    title: Stiffness matrix
    unit: N/mm
    source: *matrices
    cases:
      - {when: 'motion == coupled and motion in ("front_frame", "rear_frame")', formula: k_frame}
      - otherwise: sum(n_2 * k_2 * stretch * pick(stretch, motion=coupled), over=bogie)
  m_motion:
    title: Equivalent mass of the motion
    symbol: m_eq
    formula: m_body if motion == "bounce" else J / u_half**2 if motion == "pitch" else m_frame
    unit: kg
    source: *matrices
  M: {title: Mass matrix, formula: m_motion if motion == coupled else 0, unit: kg, source: *matrices}
  f:
    title: Natural frequency
    formula: sqrt(eigenvalues(K, M, over=(motion, coupled), into=mode)) / (2 * pi)
    unit: Hz
    source: &modes {ref: railbus-thesis, at: §2.4, basis: printed}
  shape:
    title: Mode shape
    symbol: phi
    formula: "eigenvectors(K, M, over=(motion, coupled), into=mode)"
    source: *modes
  bounce_share:
    title: Share of bounce in the kinetic energy of the mode
    symbol: eta_bounce
    formula: pick(m_motion * shape**2, motion="bounce") / sum(m_motion * shape**2, over=motion)
    source: &which {ref: railbus-thesis, at: §2.4, basis: derived}
  f_bounce:
    title: Bounce frequency
    formula: first(f, over=mode, where=bounce_share == max(bounce_share, over=mode))
    unit: Hz
    source: *which
  u_bogies:
    title: Distance between the bogie centres
    symbol: u
    formula: u_front + u_rear
    unit: m
    source: {at: the geometry, basis: derived}

revisions:
  - since: 0.5.0
    of: [u_bogies]
    why: The quantity with which an input is compared has a name. The usual range is the same.
