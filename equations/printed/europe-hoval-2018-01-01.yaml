# yaml-language-server: $schema=../rules.schema.json
format: 2
source: hoval

printed:
  from: 2018-01-01
  fingerprint: 7f85df43606f6dff79c83422cad41fff98815b8a027eec3adf17c23c806f09dc
  equations:
    - {number: '01', in_words: yes, formula: 'E = (\eta_{t} - 0.73)*3000', unit: W/(m3/s)}
    - {number: '02', formula: 'SVL_{int} = \Delta p_{int}/\eta_{fan}'}
    - {number: '03', formula: [{formula: 'SVL_{int\,limit} = 1100 - 150 \cdot q_{nom} + E - F', when: 'q_{nom} < 2\,\mathrm{m}^{3}/\mathrm{s}'}]}
    - {number: '04', formula: [{formula: 'SVL_{int\,limit} = 800 + E - F', when: 'q_{nom} \ge 2\,\mathrm{m}^{3}/\mathrm{s}'}]}
    - {number: '05', formula: '\Delta p_{int} = \Delta p_{WRS} + \Delta p_{F}'}
    - {number: '06', in_words: yes, formula: '\eta_{Ziel} = 0.0456*\ln(P) + 0.515'}
    - {number: '07', formula: '\eta_{fan} = 0.042*\ln(q_{nom}) + 0.522'}
    - {number: 08, when: 'q_{nom} < 2\,\mathrm{m}^{3}/\mathrm{s}', formula: '\Delta p_{WRS} = \eta_{fan}*[(1100 - 150*q_{nom}) + E - F] - \Delta p_{F}'}
    - {number: 09, when: 'q_{nom} < 2\,\mathrm{m}^{3}/\mathrm{s}', formula: '\Delta p_{WRS} = (0.042*\ln(q_{nom}) + 0.522)*[(1100 - 150*q_{nom}) + (\eta_{t} - 0.73)*3000 - F] - \Delta p_{F}'}
    - {number: '10', when: 'q_{nom} \ge 2\,\mathrm{m}^{3}/\mathrm{s}', formula: '\Delta p_{WRS} = \eta_{fan}*[800 + E - F] - \Delta p_{F}'}
    - {number: '11', when: 'q_{nom} \ge 2\,\mathrm{m}^{3}/\mathrm{s}', formula: '\Delta p_{WRS} = (0.042*\ln(q_{nom}) + 0.522)*[800 + (\eta_{t} - 0.73)*3000 - F] - \Delta p_{F}'}
    - {number: '12', when: '0.1 < q_{nom} < 2.0\,\mathrm{m}^{3}/\mathrm{s}', formula: '\Delta p_{WRS} = - 48.849 \cdot q_{nom}^{4} + 246.27 \cdot q_{nom}^{3} - 453.53 \cdot q_{nom}^{2} + 315.44 \cdot q_{nom} + 295.49'}
    - {number: '13', when: 'q_{nom} \ge 2.0\,\mathrm{m}^{3}/\mathrm{s}', formula: '\Delta p_{WRS} = 33.6 \cdot \ln(q_{nom}) + 277.6'}
  numbers:
    none: 0 0.042 0.0456 0.1 0.5 0.515 0.522 0.73 0.995 1 2 3 4 5 6 7 8 9 10 11 12 13 20 21 30 33.6 48.849 60 73 80 140 150 190 246.27 250 277.6 295.49 315.44 327 340 453.53 600 800 1100 1253 2014 3000 13053 48849
