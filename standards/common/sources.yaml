format: 1

sources:
  cota-2008: J. Čota, Nápravy kolejových vozidel, bachelor's thesis, University of Pardubice, 2008
  bonatrans-thesis: Czech master's thesis on wheelset axles, made with Bonatrans Group (the copy used names no author)
  gost-33783: GOST 33783-2016, Wheelsets of the railway rolling stock. Methods of strength performance determination
  railbus-thesis: Czech bachelor's thesis on a railbus suspension (the copy used names no author)
  bg-exercise: Bulgarian course exercise no. 2, Изчисление на вагонна колоос
  springdesign: Figures for hot-coiled springs from the public repository BrettMcS/SpringDesign
  springone: Figures for cold-coiled springs from the public repository melchiorrecaruso/springone
  spring-repositories: Formulas from the public repositories BrettMcS/SpringDesign and melchiorrecaruso/springone
  tb-2395-contents: The table of contents of TB/T 2395-2018
  gutekunst: Gutekunst spring catalogue, as transcribed in the public repository NNTin/CanFactory
