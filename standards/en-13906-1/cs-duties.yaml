# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    label.duty: režim
    label.each load: každé zatížení
    duty: Provozní režim
    duty_load: Zatížení, kolem něhož režim kmitá
    k_duty: Amplituda jako podíl zatížení
    F_duty: Amplituda síly
    s_duty: Amplituda zdvihu
    N_duty: Počet cyklů režimu
    swing_to: Zatížení v horní (1) nebo dolní (−1) poloze kmitu
    duty_stress: Korigované napětí při zatížení režimu
    at_load: Režim kmitá kolem tohoto zatížení
    P_do: Horní zatížení režimu
    P_du: Dolní zatížení režimu
    tau_do: Korigované horní napětí režimu
    tau_du: Korigované dolní napětí režimu
    N_few: Cykly kolem tohoto zatížení v režimech do 10⁵ cyklů
    N_many: Cykly kolem tohoto zatížení v delších režimech
    N_all: Součet cyklů kolem všech zatížení
    duty_line: Goodmanova čára režimu
    N_duty_line: Počet cyklů čáry režimu pro vinutí za tepla
    tau_d_0: Čára režimu při nulovém dolním napětí
    tau_d_top: Vodorovná část čáry režimu
    tau_d_knee: Zlom čáry režimu
    tau_dO: Dovolené horní napětí režimu
    duty_keeps_contact: Při této amplitudě by pružina odlehla od sedla; snižte ji, nebo uveďte zatížení, k němuž režim patří
    duty_fatigue: Únava v každém režimu
    duty_table: Provozní režimy
    damage_not_summed: Součet poškození z více režimů a zatížení (každý se porovnává se svou Goodmanovou čarou)
    load_without_duty: Únava při zatížení, které žádný režim ze spring.duties neuvádí
