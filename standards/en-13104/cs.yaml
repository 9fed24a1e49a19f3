# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    label.emergency_braking: záchranná brzda
    label.continuous: trvalý tah
    label.braking: motorová brzda
    label.short_circuit: zkrat
    label.direction: směr
    label.step: skok
    label.regime: režim
    M_side: Výsledný moment v horším směru
    yield_stress: Mez kluzu při zkratu
    drive_forces: Síly od pohonu
    section_limits: Průřezy
    stresses_by_regime: Napětí
    regime: Jízdní režim
    direction: Směr jízdy
    step: Strana skoku v diagramu
    slack: Průřez v rovině kola nebo ozubeného kola se posuzuje z obou stran
    assessed: Režim se posuzuje
    M: Moment motoru
    some_torque: Náprava je poháněná, ale drive.motor_torque neudává žádný moment
    regime_without_torque: Režimy bez zadaného momentu motoru
    other_direction: Opačný směr jízdy (drive.direction)
    M_h: Hnací moment dvojkolí
    F_h: Tažná síla na kolejnicích
    F_t: Tečná síla v ozubení
    F_r: Radiální síla v ozubení
    F_z: Síla v závěsce
    lam: Podíl levého ložiska na síle v závěsce
    F_t1: Tečná síla ozubení v levém ložisku
    F_r1: Radiální síla ozubení v levém ložisku
    F_z1: Síla závěsky v levém ložisku
    F_z2: Síla závěsky v pravém ložisku
    F_left: Síla závěsky na levém čepu
    sense: Znaménko směru jízdy
    G: Moment v průřezu od jednotkové síly v ozubení
    Md_x: Svislý ohybový moment od pohonu
    Md_z: Vodorovný ohybový moment od pohonu
    sign_curve: Znaménko, s nímž se moment z oblouku skládá s momentem pohonu
    Md_y: Krouticí moment od pohonu
    tooth_force_upright: Vzorce pro pohon uvažují svislou tečnou sílu v ozubení
    has_drive: Případ nemá blok drive ani wheelset.in_motor_bogie, proto platí EN 13103
    M_bend: Moment, který nápravu ohýbá, bez dvojice od šikmého ozubení
    bends: Režim je provozní a směr jízdy se posuzuje
    gear_has_its_drive: Náprava má ozubené kolo, jeho sedlo nebo ložiska pohonu, ale případ pohon nepopisuje
    helix_in_deflection: Dvojice od šikmého ozubení v průhybové čáře
    M_link: Moment od síly v závěsce
    is_helical: Ozubení je šikmé
    F_a: Axiální síla v ozubení
    gears_passed: Počet ozubených kol vlevo od průřezu
    M_helix: Moment od axiální síly v ozubení
    M_helix_x: Jeho svislá složka
    M_helix_z: Jeho vodorovná složka
    hand: Smysl šroubovice, který dává větší výslednici
    M_couple_x: Svislý moment od šikmého ozubení
    M_couple_z: Vodorovný moment od šikmého ozubení
    free_body: Síly od hmot v pohybu
    moment_diagram: Momenty podél nápravy
    stress_diagram: Napětí a mez na povrchu v provozu
    sigma_service: Nejvyšší napětí na povrchu v provozu
    bearings_carry_the_drive: Ložiska pohonu jsou na toto zatížení nápravy lehká; hmotnost každého musí zahrnovat jeho podíl motoru nebo převodovky
    bearings_carry_the_gearbox: Většina drive.gearbox_mass spočívá na nápravě, ale ložiska pohonu ve wheelset.unsprung nesou mnohem méně; zadejte každému jeho podíl převodovky
    bearings_carry_the_motor: Asi polovina drive.motor_mass spočívá na nápravě, ale ložiska pohonu ve wheelset.unsprung nesou mnohem méně; zadejte každému jeho podíl motoru
    gear_is_spur: Předpokládá se přímé ozubení, tedy bez axiální síly
    pinion_is_level: Předpokládá se pastorek v úrovni nápravy, takže obvodová síla v ozubení je svislá
    bearings_carry_the_rotor: Ložiska pohonu ve wheelset.unsprung nesou na motor s touto drive.rotor_mass příliš málo; zadejte každému jeho podíl motoru
    bearings_include_the_motor: Předpokládá se, že hmotnosti ložisek pohonu zahrnují polovinu motoru, která spočívá na nápravě
