# yaml-language-server: $schema=../rules.schema.json
format: 2
source: annex

printed:
  fingerprint: d8d652c4c72a73456f5606572b0387e40faa6ac7af2bba5194e960068956a791
  equations:
    - {number: '1', section: '4', when: 'q_{v,proj} \le q_{v,test}', formula: '\eta_{test} = \eta_{ahu,test}', unit: '-'}
    - {number: '2', section: '4', when: 'q_{v,proj} \le q_{v,test}', formula: '\eta_{test} = 0'}
    - {number: '3', section: '4', when: 'q_{v,test} < q_{v,proj} \le 1,56 \cdot q_{v,test}', formula: '\eta_{test} = \eta_{ahu,test} - \frac{0,05}{(1,56 - 1)} \cdot \frac{(q_{v,proj} - \min(q_{v11,test}; q_{v22,test}))}{\min(q_{v11,test}; q_{v22,test})}', unit: '-'}
    - {number: '4', section: '4', when: 'q_{v,test} < q_{v,proj} \le 1,56 \cdot q_{v,test}', formula: '\eta_{test} = 0,85 \cdot \eta_{hx,test} - \frac{0,05}{(1,56 - 1)} \cdot \frac{(q_{v,proj} - \min(q_{v11,test}; q_{v22,test}))}{\min(q_{v11,test}; q_{v22,test})}', unit: '-'}
    - {section: '4', running: yes, when: 'q_{v,proj} > 1,56 \cdot q_{v,test}', formula: '\eta_{test} = 0'}
    - {number: '5', section: '5.1', when: 'q_{v,proj} \le q_{v,ser}', formula: '\eta_{test} = \eta_{ser}', unit: '-'}
    - {number: '6', section: '5.1', when: 'q_{v,ser} < q_{v,proj} \le 1,56 \cdot q_{v,ser}', formula: '\eta_{test} = \eta_{ser} - \frac{0,05}{(1,56 - 1)} \cdot \frac{(q_{v,proj} - q_{v,ser})}{q_{v,ser}}', unit: '-'}
    - {section: '5.1', running: yes, when: 'q_{v,proj} > 1,56 \cdot q_{v,ser}', formula: '\eta_{test} = 0'}
    - {number: '7', section: '5.2', in_words: yes, formula: '\eta_{ser} = 0,90 \cdot \eta_{ser1}', unit: '-'}
    - {number: '8', section: '5.2', in_words: yes, formula: '\eta_{ser} = 0,90 \cdot \min(\eta_{ser1}, \frac{\eta_{ser1} + \eta_{ser2}}{2})', unit: '-'}
    - {number: '9', section: '5.2', in_words: yes, formula: '\eta_{ser} = 0,95 \cdot \min(\eta_{ahu,ref}, \frac{\eta_{ser1} + \eta_{ser2}}{2})', unit: '-'}
    - {number: '10', section: '5.2', in_words: yes, formula: '\eta_{ser} = 0,95 \cdot \min(\eta_{ahu,ref}; \eta_{ser3})', unit: '-'}
    - {number: '11', section: '5.3', formula: '\eta_{ahu,ref} = \eta_{ahu,test}', unit: '-'}
    - {number: '12', section: '5.3', formula: '\eta_{ahu,ref} = 0,85 \cdot \eta_{hx,test}', unit: '-'}
    - {number: '13', section: '5.4', formula: '\eta_{ser1} = 1 - \exp[NTU_{ser1}^{0,22} \cdot \{\exp(-NTU_{ser1}^{0,78}) - 1\}]', unit: '-'}
    - {number: '14', section: '5.4', formula: 'NTU_{ser1} = NTU_{ref1} \cdot \frac{S_{ser} \cdot (n_{channels,ser} \cdot 2 - 2) \cdot \min(q_{v11,ref}; q_{v22,ref})}{S_{ref} \cdot (n_{channels,ref} \cdot 2 - 2) \cdot q_{v,ser}}', unit: '-'}
    - {number: '15', section: '5.4', formula: '\eta_{ahu,ref} = 1 - \exp[NTU_{ref1}^{0,22} \cdot \{\exp(-NTU_{ref1}^{0,78}) - 1\}]', unit: '-'}
    - {number: '16', section: '5.5', formula: '\eta_{ser2} = \frac{NTU_{ser2}}{1 + NTU_{ser2}}', unit: '-'}
    - {number: '17', section: '5.5', formula: 'NTU_{ser2} = NTU_{ref2} \cdot \frac{S_{ser} \cdot (n_{channels,ser} \cdot 2 - 2) \cdot \min(q_{v11,ref}; q_{v22,ref})}{S_{ref} \cdot (n_{channels,ref} \cdot 2 - 2) \cdot q_{v,ser}}', unit: '-'}
    - {number: '18', section: '5.5', formula: 'NTU_{ref2} = \frac{\eta_{ahu,ref}}{1 - \eta_{ahu,ref}}', unit: '-'}
    - {number: '19', section: '5.6', formula: '\eta_{ser3} = C_{f} \cdot \eta_{ser,id}', unit: '-'}
    - {number: '20', section: 5.6.1, when: 'L_{ser} \ge L_{ref} \land N_{ser} \ge N_{ref} \land \phi^{*} = 1', formula: 'c_{f} = 1', unit: '-'}
    - {number: '21', section: 5.6.1, when: '\neg(L_{ser} \ge L_{ref} \land N_{ser} \ge N_{ref} \land \phi^{*} = 1)', formula: 'c_{f} = 1 - \frac{1}{9}C_{r}^{* - 1.93}', unit: '-'}
    - {number: '22', section: 5.6.1, formula: 'C_{r}^{*} = C_{ref} \cdot \frac{L_{ser}}{L_{ref}} \cdot \frac{A_{fr,ser}}{A_{fr,ref}} \cdot \phi^{*} \cdot \frac{N_{ser}}{N_{ref}} \cdot \frac{\min(q_{v11,ref}, q_{v22,ref})}{q_{v,ser}}', unit: '-'}
    - {number: '23', section: 5.6.1, formula: 'C_{ref} = L_{ref} \cdot A_{fr,ref} \cdot (1 - \sigma_{ref}) \cdot \rho_{w,ref} \cdot C_{w,ref} \cdot N_{ref} \cdot \frac{1}{1,2 \cdot \max(Q_{v11,ref}; Q_{v22,ref})}', unit: '-'}
    - {number: '24', section: 5.6.2, formula: '\eta_{ser,id} = \frac{NTU_{ser}}{1 + NTU_{ser}}', unit: '-'}
    - {number: '25', section: 5.6.2, formula: 'NTU_{ser} = NTU_{ref}\frac{\min(q_{v11,ref}; q_{v22,ref})}{A_{fr,ref} \cdot L_{ref}}\frac{A_{fr,ser} \cdot L_{ser}}{q_{v,ser}} \cdot \frac{\beta^{*}}{D_{h}^{*}}', unit: '-'}
    - {number: '26', section: 5.6.2, formula: 'NTU_{ref} = \frac{\eta_{ahu,ref}}{1 - \eta_{ahu,ref}}', unit: '-'}
    - {number: '27', section: 5.6.3, in_words: yes, formula: ['\beta^{*} = 1', 'D_{h}^{*} = 1', '\phi^{*} = 1'], unit: '-'}
    - {number: '28', section: 5.6.3, in_words: yes, formula: '\phi^{*} = \frac{1 - \sigma_{ser}}{1 - \sigma_{ref}} \cdot \frac{c_{w,ser}}{c_{w,ref}} \cdot \frac{\rho_{w,ser}}{\rho_{w,ref}}', unit: '-'}
    - {number: '29', section: 5.6.3, in_words: yes, formula: '\beta^{*} = \frac{\beta_{ser}}{\beta_{ref}}', unit: '-'}
    - {number: '30', section: 5.6.3, in_words: yes, formula: 'D_{h}^{*} = \max(\frac{\sigma^{*}}{\beta^{*}}; 1)', unit: '-'}
    - {number: '31', section: 5.6.3, formula: '\sigma^{*} = \frac{\sigma_{ser}}{\sigma_{ref}}', unit: '-'}
    - {number: '32', section: 5.6.3, in_words: yes, formula: '\sigma_{ref} = \frac{4 \cdot b_{ref}^{2}}{(2 \cdot b_{ref} + 3 \cdot \delta_{ref})^{2}}', unit: '-'}
    - {number: '33', section: 5.6.3, in_words: yes, formula: '\sigma_{ser} = \frac{4 \cdot b_{ser}^{2}}{(2 \cdot b_{ser} + 3 \cdot \delta_{ser})^{2}}', unit: '-'}
    - {number: '34', section: 5.6.3, in_words: yes, formula: '\beta_{ref} = \frac{24 \cdot b_{ref}}{(2 \cdot b_{ref} + 3 \cdot \delta_{ref})^{2}}', unit: m2/m3}
    - {number: '35', section: 5.6.3, in_words: yes, formula: '\beta_{ser} = \frac{24 \cdot b_{ser}}{(2 \cdot b_{ser} + 3 \cdot \delta_{ser})^{2}}', unit: m2/m3}
    - {number: '36', section: 5.6.3, in_words: yes, formula: '\sigma_{ref} = \frac{b_{ref}}{b_{ref} + \delta_{ref}}', unit: '-'}
    - {number: '37', section: 5.6.3, in_words: yes, formula: '\sigma_{ser} = \frac{b_{ser}}{b_{ser} + \delta_{ser}}', unit: '-'}
    - {number: '38', section: 5.6.3, in_words: yes, formula: '\beta_{ref} = \frac{2}{b_{ref} + \delta_{ref}}', unit: m2/m3}
    - {number: '39', section: 5.6.3, in_words: yes, formula: '\beta_{ser} = \frac{2}{b_{ser} + \delta_{ser}}', unit: m2/m3}
    - {number: '40', section: 5.6.4, formula: 'q_{v,ser} = \max(q_{v11,ref}; q_{v22,ref}) \cdot \frac{A_{fr,ser}}{A_{fr,ref}} \cdot \sigma^{*}', unit: '-'}
    - {number: '41', section: '5.7', formula: 'q_{v,ser} = \max(q_{v11,ser}; q_{v22,ser})', unit: m3/h}
    - {number: '42', section: '5.7', in_words: yes, formula: 'q_{v11,ser} = q_{v11,ref} \cdot \frac{A_{ser} \cdot (F_{11,ser} - G_{ser}) \cdot n_{channels,ser}}{A_{ref} \cdot (F_{11,ref} - G_{ref}) \cdot n_{channels,ref}}', unit: m3/h}
    - {number: '43', section: '5.7', in_words: yes, formula: 'q_{v22,ser} = q_{v22,ref} \cdot \frac{B_{ser} \cdot (F_{22,ser} - G_{ser}) \cdot n_{channels,ser}}{B_{ref} \cdot (F_{22,ref} - G_{ref}) \cdot n_{channels,ref}}', unit: m3/h}
    - {number: '44', section: '5.7', in_words: yes, when: '\frac{B_{ser}}{B_{ref}} \le \frac{D_{ser}}{D_{ref}}', formula: 'q_{v11,ser} = q_{v11,ref} \cdot \frac{D_{ser} \cdot (F_{11,ser} - G_{ser}) \cdot n_{channels,ser}}{D_{ref} \cdot (F_{11,ref} - G_{ref}) \cdot n_{channels,ref}}', unit: m3/h}
    - {number: '45', section: '5.7', in_words: yes, when: '\frac{B_{ser}}{B_{ref}} \le \frac{D_{ser}}{D_{ref}}', formula: 'q_{v22,ser} = q_{v22,ref} \cdot \frac{D_{ser} \cdot (F_{22,ser} - G_{ser}) \cdot n_{channels,ser}}{D_{ref} \cdot (F_{22,ref} - G_{ref}) \cdot n_{channels,ref}}', unit: m3/h}
    - {number: '46', section: '5.7', in_words: yes, when: '\frac{B_{ser}}{B_{ref}} > \frac{D_{ser}}{D_{ref}}', formula: 'q_{v11,ser} = q_{v11,ref} \cdot \frac{B_{ser} \cdot (F_{11,ser} - G_{ser}) \cdot n_{channels,ser}}{B_{ref} \cdot (F_{11,ref} - G_{ref}) \cdot n_{channels,ref}}', unit: m3/h}
    - {number: '47', section: '5.7', in_words: yes, when: '\frac{B_{ser}}{B_{ref}} > \frac{D_{ser}}{D_{ref}}', formula: 'q_{v22,ser} = q_{v22,ref} \cdot \frac{B_{ser} \cdot (F_{22,ser} - G_{ser}) \cdot n_{channels,ser}}{B_{ref} \cdot (F_{22,ref} - G_{ref}) \cdot n_{channels,ref}}', unit: m3/h}
    - {number: '48', section: '5.7', in_words: yes, formula: 'q_{v11,ser} = q_{v11,ref} \cdot \frac{S_{free,ser}}{S_{free,ref}}', unit: m3/h}
    - {number: '49', section: '5.7', in_words: yes, formula: 'q_{v22,ser} = q_{v22,ref} \cdot \frac{S_{free,ser}}{S_{free,ref}}', unit: m3/h}
    - {number: '50', section: '5.8', in_words: yes, formula: 'S_{ref} = A_{ref} \cdot B_{ref}', unit: m2}
    - {number: '51', section: '5.8', in_words: yes, formula: 'S_{ser} = A_{ser} \cdot B_{ser}', unit: m2}
    - {number: '52', section: '5.8', in_words: yes, formula: 'S_{ref} = 2 \cdot A_{ref} \cdot B_{ref}', unit: m2}
    - {number: '53', section: '5.8', in_words: yes, formula: 'S_{ser} = 2 \cdot A_{ser} \cdot B_{ser}', unit: m2}
    - {number: '54', section: '5.8', in_words: yes, formula: 'S_{ref} = B_{ref} \cdot E_{ref} + \frac{(A_{ref} - E_{ref}) \cdot B_{ref}}{2}', unit: m2}
    - {number: '55', section: '5.8', in_words: yes, formula: 'S_{ser} = B_{ser} \cdot E_{ser} + \frac{(A_{ser} - E_{ser}) \cdot B_{ser}}{2}', unit: m2}
    - {number: '56', section: '5.9', in_words: yes, formula: 'n_{channels,ref} = \frac{(C_{ref} - G_{ref})}{(F_{11,ref} + F_{22,ref})}', unit: '-'}
    - {number: '57', section: '5.9', in_words: yes, formula: 'n_{channels,ser} = \frac{(C_{ser} - G_{ser})}{(F_{11,ser} + F_{22,ser})}', unit: '-'}
    - {number: '58', section: 6.2.1, formula: '\eta_{ahu,test} = \frac{(\eta_{ahu,test,sup} + \eta_{ahu,test,eha})}{2}', unit: '-'}
    - {number: '59', section: 6.2.1, formula: '\eta_{ahu,test,sup} = \frac{t_{22} - \Delta t_{22} - t_{21} - \Delta t_{21}}{t_{11} + \Delta t_{11} - t_{21} - \Delta t_{21}}', unit: '-'}
    - {number: '60', section: 6.2.1, formula: '\eta_{ahu,test,eha} = \frac{t_{11} + \Delta t_{11} - t_{12} + \Delta t_{12}}{t_{11} + \Delta t_{11} - t_{21} - \Delta t_{21}}', unit: '-'}
    - {section: 6.2.1, table: '4', in_words: yes, formula: ['\Delta t_{11} = \frac{0,5 \cdot P_{elec,ahu,test}}{0,34 \cdot q_{v11,test}}', '\Delta t_{21} = \frac{0,5 \cdot P_{elec,ahu,test}}{0,34 \cdot q_{v22,test}}', '\Delta t_{22} = \Delta t_{12} = 0']}
    - {section: 6.2.1, table: '4', in_words: yes, formula: ['\Delta t_{12} = \frac{0,5 \cdot P_{elec,ahu,test}}{0,34 \cdot q_{v11,test}}', '\Delta t_{21} = \frac{0,5 \cdot P_{elec,ahu,test}}{0,34 \cdot q_{v22,test}}', '\Delta t_{22} = \Delta t_{11} = 0']}
    - {section: 6.2.1, table: '4', in_words: yes, formula: ['\Delta t_{11} = \frac{0,5 \cdot P_{elec,ahu,test}}{0,34 \cdot q_{v11,test}}', '\Delta t_{22} = \frac{0,5 \cdot P_{elec,ahu,test}}{0,34 \cdot q_{v22,test}}', '\Delta t_{21} = \Delta t_{12} = 0']}
    - {section: 6.2.1, table: '4', in_words: yes, formula: ['\Delta t_{12} = \frac{0,5 \cdot P_{elec,ahu,test}}{0,34 \cdot q_{v11,test}}', '\Delta t_{22} = \frac{0,5 \cdot P_{elec,ahu,test}}{0,34 \cdot q_{v22,test}}', '\Delta t_{21} = \Delta t_{11} = 0']}
    - {number: '61', section: 6.2.2, formula: '\eta_{hx,test} = \frac{(\eta_{hx,test,sup} + \eta_{hx,test,eha})}{2}', unit: '-'}
    - {number: '62', section: 6.2.2, formula: '\eta_{hx,test,sup} = \frac{t_{22} - t_{21}}{t_{11} - t_{21}}', unit: '-'}
    - {number: '63', section: 6.2.2, formula: '\eta_{hx,test,eha} = \frac{t_{11} - t_{12}}{t_{11} - t_{21}}', unit: '-'}
  numbers:
    '1': 0.3 0.7 2 4 30 60 70 90 308
    '2': 0 4 5
    '3': 0.3 308
    '5.1': 0 0.05 1 1.56 11 12 21 22 308
    '5.3': '0.85'
    5.6.1: 1 1.2 2 9
    5.6.3: 1 2 3 4 24
    '5.8': '2'
    '5.9': 11 22
    6.1.1: 0 0.5 1 3 5 11 14 18 20 21 25 31 50 308
    6.1.2: 0 0.5 1 3 5 11 14 18 20 21 25 31 50 308
    6.2.1: 0 0.34 0.5 2 4 11 12 21 22
