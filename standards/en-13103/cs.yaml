# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    not_powered: Náprava je poháněná, platí tedy EN 13104
    not_of_a_locomotive: Nepoháněné nápravy lokomotiv se posuzují podle EN 13104, s druhem pohonu none
    no_gear_listed: Náprava má ozubené kolo, jeho sedlo nebo ložiska pohonu, ale zadání nepopisuje pohon
    moments: Momenty
    bending_diagram: Ohybový moment od pohyblivých hmot
    not_beside_a_motor: Náprava je v hnacím podvozku, proto platí EN 13104
    not_in_a_motor_bogie: Nepoháněná náprava v hnacím podvozku patří pod EN 13104; uveďte to klíčem wheelset.in_motor_bogie
    M_bend: Moment, který nápravu ohýbá
    free_body: Síly od hmot v pohybu
    moment_diagram: Momenty podél nápravy
    stress_diagram: Napětí a mez na povrchu
    axle_of_a_trailer: Předpokládá se, že náprava není v hnacím podvozku ani pod lokomotivou, kde by platila EN 13104
