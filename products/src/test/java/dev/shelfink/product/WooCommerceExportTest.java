package dev.shelfink.product;

import static dev.shelfink.product.Exports.prices;
import static dev.shelfink.product.Exports.read;
import static dev.shelfink.product.Exports.shuffled;
import static dev.shelfink.product.Exports.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WooCommerceExportTest {
  private static final String WOO = "woocommerce";

  /** The names are those that WooCommerce's translation files give the exporter's columns. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "المعرف;النوع;رمز المنتج (SKU);الاسم;تم النشر;تاريخ بدء سعر التخفيض;تاريخ نهاية سعر التخفيض;فئة الضريبة;سعر التخفيض;السعر الافتراضي;الأب;قيمة/قيم السمة 1",
        "ID;Typ;Katalogové číslo;Jméno;Publikovaný;Sleva začíná dne;Sleva končí dne;Daňová třída;Cena po slevě;Běžná cena;Nadřazené;Hodnota(y) 1 vlastnosti",
        "ID;Type;Varenummer;Navn;Udgivet;Den dato hvor tilbudsprisen starter;Den dato hvor tilbudsprisen slutter;Momsklasse;Tilbudspris;Normalpris;Overordnet;Egenskab 1 værdi(er)",
        "ID;Typ;Artikelnummer;Name;Veröffentlicht;Datum, an dem der Angebotspreis beginnt;Datum, an dem der Angebotspreis endet;Steuerklasse;Angebotspreis;Regulärer Preis;Übergeordnetes Produkt;Attribut 1 Wert(e)",
        "ID;Вид;Код;Име;Публикувано;Начална дата на намалението;Крайна дата на намалението;Клас на такса;Промоционална цена:;Редовна цена:;Родителски;Стойност(и) на атрибута 1",
        "ID;Tip;SKU;Nume;Publicat;Dată începere promoție;Dată încheiere promoție;Clasă de impozitare;Preț de vânzare;Preț obișnuit;Părinte;Valoare (valori) atribut 1",
        "ID;Τύπος;Κωδικός προϊόντος;Όνομα;Δημοσιευμένο;Ημερομηνία έναρξης εκπτωτικής τιμής;Ημερομηνία λήξης εκπτωτικής τιμής;Κατηγορία φόρου;Τιμή προσφοράς;Κανονική τιμή;Γονέας;Τιμή(ές) ιδιότητας 1",
        "ID;Tipo;SKU;Nombre;Publicado;Día en que empieza el precio rebajado;Día en que termina el precio rebajado;Clase de impuesto;Precio rebajado;Precio normal;Superior;Valor(es) del atributo 1",
        "ID;Tüüp;Tootekood;Nimi;Avaldatud;Soodushinna alguskuupäev;Soodushinna lõpukuupäev;Maksuklass;Soodushind;Tavahind;Ülem;Omaduse 1 väärtus(ed)",
        "شناسه;نوع;شناسه محصول;نام;منتشر شده;تاریخ شروع فروش ویژه;تاریخ پایان فروش ویژه;کلاس مالیاتی;قیمت فروش ویژه;قیمت عادی;مادر;مقدار(های) 1 صفت",
        "ID;Laji;Tuotetunnus (SKU);Nimi;Julkaistu;Alennuksen aloituspäivä;Alennuksen päättymispäivä;Veroluokka;Alennettu hinta;Normaali hinta;Ylempi taso;Ominaisuus 1 arvo(t)",
        "ID;Type;UGS;Nom;Publié;Date de début de promo;Date de fin de promo;Classe de TVA;Tarif promo;Tarif régulier;Parent;Valeur(s) de l’attribut 1 ",
        "מזהה;סוג;מק\"ט;שם;פורסם;תאריך התחלה של מחיר המבצע;תאריך סיום של מחיר המבצע;סוג מס;מחיר מבצע;מחיר רגיל;אב;שיוך 1 ערכים",
        "Azonosító;Típus;Cikkszám;Név;Közzétéve;Akciós ár első napja;Akciós ár utolsó napja;Adózási osztály;Akciós ár;Normál ár;Szülő;Tulajdonság (1) értéke(i)",
        "ID;Tipe;SKU;Nama;Telah Terbit;Tanggal harga diskon dimulai;Tanggal harga diskon berakhir;Kelas pajak;Harga obral;Harga normal;Induk;Nilai Atribut 1",
        "ID;Tipo;SKU;Nome;Pubblicato;Data di partenza del prezzo in saldo;Data in cui termina l'offerta;Aliquota di imposta;Prezzo in offerta;Prezzo di listino;Genitore;Valore dell'attributo 1",
        "ID;タイプ;SKU;名前;公開済み;セール価格の開始日;セール価格の終了日;税区分;セール価格;標準価格;親;属性 1 の値",
        "ID;형식;SKU;이름;발행됨;판매 가격 시작 날짜;판매 가격 종료 날짜;세금 클래스;할인 가격;정상 가격;상위;속성 1 값",
        "ID;Type;Produktnummer;Navn;Publisert;Startdato for tilbudspris;Sluttdato for tilbudspris;Avgiftsklasse;Tilbudspris;Ordinær pris;Forelder;Attributt 1 verdi(er)",
        "ID;Type;SKU;Naam;Gepubliceerd;Startdatum actieprijs;Einddatum actieprijs;Belastingklasse;Actieprijs;Reguliere prijs;Hoofd;Attribuut 1 waarde(n)",
        "Identyfikator;Rodzaj;SKU;Nazwa;Opublikowano;Data rozpoczęcia promocji;Data zakończenia promocji;Klasa podatkowa;Cena promocyjna;Cena;Nadrzędny;Wartości atrybutu 1",
        "ID;Tipo;SKU;Nome;Publicado;Data de preço promocional começa em;Data de preço promocional termina em;Classe de imposto;Preço promocional;Preço;Ascendente;Valores do atributo 1",
        "ID;Tipo;REF;Nome;Publicado;Data de início do preço promocional;Data de término do preço promocional;Classe de imposto;Preço promocional;Preço normal;Pai;Atributo 1 valor(es)",
        "ID;Тип;Артикул;Имя;Опубликован;Дата начала действия скидки;Дата окончания действия скидки;Налоговый класс;Акционная цена;Базовая цена;Родительский;Значения атрибутов 1",
        "ID;Typ;Katalógové číslo;Meno;Publikované;Dátum začiatku zľavy;Dátum konca akciovej ceny;Sadzba dane;Cena po zľave;Normálna cena;Nadradené;Hodnota(y) vlastnosti 1",
        "ID;Typ;Artikelnummer;Namn;Publicerad;Datum när reapriset börjar;Datum när reapriset upphör;Momsklass;Reapris;Ordinarie pris;Överordnad;Attribut 1 värde(n)",
        "ID;ชนิด;รหัสสินค้า;ชื่อ;เผยแพร่แล้ว;วันเริ่มต้นลดราคา;วันสิ้นสุดการลดราคา;กลุ่มภาษี;ราคาที่ลด;ราคาปกติ;หลัก;ค่าคุณสมบัติ 1 ",
        "Kimlik;Tür;Stok kodu (SKU);İsim;Yayımlanmış;İndirimli fiyatın başladığı tarih;İndirimli fiyatın bittiği tarih;Vergi sınıfı;İndirimli satış fiyatı;Normal fiyat;Ebeveyn;Nitelik 1 değer(ler)i",
        "ID;Тип;Артикул;Назва;Опубліковано;Початок акції;Завершення акції;Клас податку;Ціна зі знижкою;Звичайна ціна;Предок;1 значення атрибуту",
        "ID;Loại;SKU;Tên;Đã xuất bản;Ngày bắt đầu giá khuyến mãi;Ngày kết thúc giá khuyến mãi;Lớp thuế;Giá khuyến mãi;Giá thông thường;Cha;Giá trị thuộc tính 1",
        "ID;类型;SKU;名称;已发布;促销开始日期;促销截止日期;税类;促销价格;常规售价;父级;属性 1 值",
        "代碼;類型;貨號;名稱;已發佈;折扣價開始日期;折扣價結束日期;稅率類別;折扣價;原價;上層;屬性 1 值"
      })
  void everyLanguageGivesSalesVariationsAndTaxClasses(String names) {
    String text =
        names.replace("\"", "\"\"").replaceAll("[^;]+", "\"$0\"")
            + """

            1;simple;A;Ended;1;2026-05-01 0:00:00;2026-05-31 23:59:59;;1,00;2,00;;
            2;simple;B;Future;1;2026-07-01 0:00:00;2026-07-31 23:59:59;;1,00;2,00;;
            3;simple;C;On;1;2026-06-01 0:00:00;2026-06-15 23:59:59;reduced-rate;1,00;2,00;;
            4;variable;D;Shirt;1;;;reduced-rate;;;;S
            5;variation;;Shirt;1;;;parent;;5,00;D;S
            6;simple;E;Draft;-1;;;;;9,00;;
            """;
    Reading reading = read(WOO, text, "--map=addTax=20; reduced-rate=10");
    assertThat(reading.rows())
        .containsExactly("1|Ended|2.40|", "2|Future|2.40|", "3|On|1.10|2.20", "5|Shirt S|5.50|");
    assertThat(reading.notes()).isEmpty();
    assertThatThrownBy(() -> Reading.of(text)).hasMessageContaining("--from woocommerce");
  }

  @ParameterizedTest
  @CsvSource({
    "Apron - Soft Linen, Apron - Soft Linen, S, Apron - Soft Linen S",
    "Apron - Soft Linen, Apron - Soft Linen - S, S, Apron - Soft Linen - S",
    "Mill - Salt or Pepper, Mill - Salt or Pepper, Salt, Mill - Salt or Pepper Salt",
    "Other, Apron - Soft Linen, L, Apron - Soft Linen L",
    "Other, Hook - S-Shape, S, Hook - S-Shape S",
    "Other, Wine - 1.5 l, 5 l, Wine - 1.5 l 5 l",
    "Other, Cap - XL, XL, Cap - XL",
    "Cap, Cap<span> - </span>Red, Red, Cap - Red",
    "Cap, '', Red, Cap Red"
  })
  void aVariationHasItsOptionOnce(String parent, String name, String option, String shown) {
    String text =
        "ID,Type,Name,Regular price,Parent,Attribute 1 value(s)\n"
            + ("2,variation," + name + ",5,id:1," + option + "\n1,variable," + parent + ",,,\n");
    assertThat(prices(WOO, text)).containsExactly("2|" + shown + "|5|");
  }

  @Test
  void onlyPublishedProductsOfPublishedParentsGetTagsInAnyOrder() {
    String text =
        """
        ID,Type,SKU,Name,Published,Regular price,Parent
        1,variable,,Draft,'-1,,
        2,variation,,Draft - A,1,1,id:1
        3,variable,P,Private,0,,
        4,variation,,Private - A,1,1,P
        5,variable,'-Q,Pending,2,,
        6,variation,,Pending - A,1,1,'-Q
        7,variable,M,Mug,1,,
        8,variation,,Mug - Off,0,1,M
        9,variation,,Mug - On,1,1,id:7
        10,simple,,Pending,2,1,
        11,simple,,Private,0,1,
        12,variation,,Orphan - A,1,1,id:99
        """;
    for (String file : shuffled(text)) {
      assertThat(prices(WOO, file)).containsExactlyInAnyOrder("9|Mug - On|1|", "12|Orphan - A|1|");
    }
    assertThat(summary(WOO, text))
        .endsWith("(parent of variations: 4, draft: 1, private: 2, pending: 2, disabled: 1).");
    assertThat(prices(WOO, text, "--map=published=")).hasSize(8);
  }

  @ParameterizedTest
  @CsvSource({"1.0, 1|Tea|2|", "TRUE, 1|Tea|2|", "-1.0,", "−1,", "0.0,", "perhaps, !bad-value"})
  void theStatusIsANumberInAnySpelling(String published, String row) {
    assertThat(prices(WOO, "ID,Name,Published,Regular price\n1,Tea," + published + ",2\n"))
        .isEqualTo(row == null ? List.of() : List.of(row));
  }

  @Test
  void aVariationIsRejectedIfItsParentCannotBeRead() {
    String text =
        """
        ID,Type,Name,Published,Regular price,Parent
        1,variable,Mug, big,-1,,id:0
        2,variation,Mug - L,1,5,id:1
        3,simple,Tea,1,2,
        """;
    Reading reading = read(WOO, text);
    assertThat(reading.rows()).containsExactly("!ragged-row", "!ragged-row", "3|Tea|2|");
    assertThat(reading.messages()).contains("depends on the one in line 2");
  }

  @Test
  void aSaleThatEndsAtMidnightIsOverAlsoAfterASpreadsheetHasSavedIt() {
    String text =
        """
        ID,Name,Date sale price starts,Date sale price ends,Sale price,Regular price
        1,A,,6/15/2026 12:00 AM,1,2
        2,B,,6/15/2026 11:59 PM,1,2
        """;
    assertThat(prices(WOO, text)).containsExactly("1|A|2|", "2|B|1|2");
  }
}
