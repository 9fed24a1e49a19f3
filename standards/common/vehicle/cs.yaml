# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    vehicle_kind: Druh vozidla
    gauge: Rozchod
    tilting: Naklápěcí skříň
    h1: Výška těžiště nad osou nápravy
    n_axles: Počet náprav vozidla
    f_st: Statické sednutí vypružení
    A_side: Boční plocha vystavená větru
    h_w: Výška středu boční plochy nad osou nápravy
    l_bogies: Vzdálenost otočných čepů
    l_bogie: Rozvor podvozku
    l_wagon: Rozvor dvounápravového vozu
    h_T: Výška otočného čepu nad osou nápravy
    m_service: Hmotnost celého vozidla v provozu s dvojkolími a plnými nádržemi
    m_payload: Užitečné zatížení vozidla
    n_seats: Počet sedadel
    A_corridor: Plocha chodeb
    A_vestibule: Plocha nástupních prostorů
    A_luggage: Plocha zavazadlových prostorů
    q_vestibule: Stojící cestující v nástupním prostoru
    at.the standard value to three digits: normální hodnota na tři číslice
    one_journal_mass: Hmotnost na čepech je zadána přímo i blokem payload. Ponechte jen jedno.
    one_payload: Užitečné zatížení je zadáno hmotností i sedadly nebo plochami. Ponechte jen jedno.
