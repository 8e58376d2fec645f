<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Part of it lies %1 m from anything that could carry it. Add beams, or move it.</source>
        <translation>Sebagiannya berjarak %1 m dari elemen yang dapat memikulnya. Tambahkan balok, atau pindahkan.</translation>
    </message>
    <message>
        <source>It overlaps %1 by %2 m², where the weight and loads of both count. Trim one of them.</source>
        <translation>Tumpang tindih dengan %1 seluas %2 m²; di sana berat dan beban keduanya dihitung. Potong salah satunya.</translation>
    </message>
    <message>
        <source>It stands on no member or slab. Move it onto one, or delete it.</source>
        <translation>Tidak berada di atas elemen atau pelat mana pun. Pindahkan ke atas salah satunya, atau hapus.</translation>
    </message>
    <message>
        <source>Storey %1 has no column or wall. Draw some, or delete the storey.</source>
        <translation>Tingkat %1 tidak memiliki kolom atau dinding. Gambarlah, atau hapus tingkat tersebut.</translation>
    </message>
    <message>
        <source>It floats: no chain of members joins it to the base. Connect it to a column, beam or wall, or delete it.</source>
        <translation>Elemen ini melayang: tidak ada rangkaian elemen yang menghubungkannya ke dasar. Sambungkan ke kolom, balok, atau dinding, atau hapus.</translation>
    </message>
    <message>
        <source>It lies on top of %1 and would count twice. Delete or shorten one of them.</source>
        <translation>Elemen ini berimpit dengan %1 dan akan terhitung dua kali. Hapus atau pendekkan salah satunya.</translation>
    </message>
    <message>
        <source>It stands on nothing and hangs from above. Put a column, beam or wall under it.</source>
        <translation>Elemen ini tidak bertumpu dan menggantung dari atas. Letakkan kolom, balok, atau dinding di bawahnya.</translation>
    </message>
    <message>
        <source>It stops %1 m short of the centre line of %2 and acts as a cantilever. Extend it if they should join.</source>
        <translation>Ujungnya berhenti %1 m sebelum sumbu %2 sehingga bekerja sebagai kantilever. Perpanjang jika keduanya harus tersambung.</translation>
    </message>
    <message>
        <source>The support at (%1; %2) is under no column or wall end and does nothing. Move or delete it.</source>
        <translation>Tumpuan di (%1; %2) tidak berada di bawah kolom atau ujung dinding sehingga tidak berpengaruh. Pindahkan atau hapus.</translation>
    </message>
    <message>
        <source>Infill %1 lacks a column on each side or a beam above, so that part counts as weight only.</source>
        <translation>Dinding pengisi %1 tidak diapit kolom atau tidak memiliki balok di atasnya, sehingga bagian itu hanya dihitung sebagai berat.</translation>
    </message>
    <message>
        <source>%1 needs the reinforcement of section %2. Give its bars, ties and steel, or let Kokoh propose them.</source>
        <translation>%1 memerlukan penulangan penampang %2. Isikan tulangan, sengkang, dan mutu bajanya, atau minta Kokoh mengusulkannya.</translation>
    </message>
    <message>
        <source>Storey %1 has a negative seismic weight. Take less away in &quot;seismic_only&quot;.</source>
        <translation>Berat seismik tingkat %1 negatif. Kurangi pengurangan pada &quot;seismic_only&quot;.</translation>
    </message>
    <message>
        <source>No beam, wall top or column lies in its plane to carry it. Add one, or change its drops.</source>
        <translation>Tidak ada balok, puncak dinding, atau kolom pada bidangnya yang dapat memikulnya. Tambahkan salah satunya, atau ubah penurunannya.</translation>
    </message>
</context>
</TS>
