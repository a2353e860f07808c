/**
 * The common words of business in Dutch, French, German, Italian, Portuguese and Spanish, and in Chinese and
 * Japanese, whose dates are read too. Each line begins with its English terms. Accents do not count.
 */
export const TRANSLATIONS = `
date, datum, data, fecha, 日期, 日付
time, tijd, heure, zeit, uhrzeit, ora, hora, 时间, 時間, 時刻
day, dag, jour, giorno, dia, 日
month, maand, mois, monat, mese, mes, 月份, 月
year, jaar, année, jahr, anno, ano, 年份, 年度, 年代, 年
name, naam, nom, nome, nombre, bezeichnung, 名称, 名字, 姓名, 名前, 氏名, 名
first name, voornaam, prénom, vorname, primeiro nome
last name, achternaam, nom de famille, nachname, familienname, cognome, sobrenome, apelido, apellido, apellidos, 姓
title, titel, titre, titolo, título, 标题, 题目, タイトル
description, omschrijving, beschrijving, libellé, beschreibung, descrizione, descrição, descripción, concepto, 描述, 简介, 介绍, 说明, 摘要, 詳細, 説明
note, opmerking, remarque, commentaire, bemerkung, notiz, kommentar, nota, observação, observaciones, comentario, 备注, 備考
number, id, nummer, numéro, numero, kennung, identifiant, 编号, 号码, 番号
code, codice, código, 代码, 编码, コード
reference, referentie, kenmerk, referenz, riferimento, referencia
type, category, soort, categorie, typ, art, kategorie, tipo, categoria, 类型, 类别, 分类, 种类, 種類
status, statut, état, zustand, stato, estado, situação, 状态, 状態
amount, bedrag, montant, betrag, importo, valor, montante, importe, monto, 金额, 金額
total, totaal, summe, gesamt, totale, 合计, 总计, 合計
price, prijs, prix, preis, prezzo, preço, precio, 价格, 售价, 价, 価格
unit price, stukprijs, prix unitaire, einzelpreis, stückpreis, prezzo unitario, preço unitário, precio unitario, 单价, 単価
cost, kosten, coût, costo, custo, coste, 成本
quantity, count, aantal, hoeveelheid, quantité, menge, anzahl, stück, quantità, quantidade, cantidad, 数量, 数
currency, valuta, munt, devise, monnaie, währung, moeda, moneda, divisa, 货币, 币种, 通貨
fee, frais, gebühr, gebühren, commissione, tarifa, comisión, comissão, 手续费, 费用, 手数料
tax, vat, btw, belasting, tva, taxe, steuer, mwst, ust, iva, imposta, imposto, impuesto, 税额, 税
discount, korting, remise, rabatt, sconto, desconto, descuento, 折扣, 割引
balance, saldo, solde, kontostand, 余额, 残高
account, rekening, compte, konto, conto, conta, cuenta, 账户, 账号, 口座
payment, betaling, paiement, zahlung, pagamento, pago, 付款, 支付, 支払
payee, recipient, begunstigde, bénéficiaire, empfänger, beneficiario, favorecido, 收款人
invoice, factuur, facture, rechnung, fattura, fatura, factura, 发票, 請求書
order, bestelling, commande, bestellung, auftrag, ordine, pedido, encomenda, 订单, 注文
delivery, shipping, levering, livraison, lieferung, versand, consegna, spedizione, entrega, envío, 配送, 发货
stock, voorraad, bestand, giacenza, estoque, existencias, 库存, 在庫
product, item, artikel, produit, produkt, prodotto, articolo, produto, artigo, producto, artículo, 商品, 产品, 製品
brand, merk, marque, marke, marca, 品牌, ブランド
customer, klant, kunde, cliente, 客户, 顾客, 顧客
supplier, leverancier, fournisseur, lieferant, fornitore, fornecedor, proveedor, 供应商, 仕入先
company, bedrijf, société, entreprise, firma, unternehmen, azienda, società, empresa, 公司, 企业, 会社
employee, medewerker, employé, salarié, mitarbeiter, dipendente, funcionário, empleado, 员工, 従業員
department, afdeling, abteilung, reparto, departamento, 部门, 部署
salary, salaris, salaire, gehalt, lohn, stipendio, salario, sueldo, 工资, 薪资, 薪水, 給与
user, gebruiker, utilisateur, benutzer, utente, usuario, 用户, ユーザー
author, auteur, autor, autore, 作者, 著者
address, adres, adresse, anschrift, indirizzo, endereço, morada, dirección, domicilio, 地址, 住所
street, straat, rue, straße, strasse, rua, calle, 街道
postal code, code postal, postleitzahl, plz, codice postale, cep, código postal, 邮编, 邮政编码, 郵便番号
city, stad, plaats, woonplaats, ville, stadt, ort, città, cidade, ciudad, 城市, 都市
region, provincie, regio, bundesland, regione, provincia, região, 地区, 区域, 省份, 地域
country, land, pays, paese, nazione, país, 国家, 国
location, locatie, lieu, standort, luogo, ubicación, 位置, 地点, 場所
phone, telefoon, téléphone, telefon, telefono, telefone, 电话, 電話
mobile, mobiel, portable, handy, cellulare, celular, móvil, 手机, 携帯
email, courriel, correo, correo electrónico, 邮箱, 电子邮件, メール
url, link, lien, enlace, 链接, 网址, リンク
image, afbeelding, bild, foto, immagine, imagem, imagen, 图片, 照片, 画像
gender, geslacht, sexe, geschlecht, sesso, sexo, 性别, 性別
age, leeftijd, alter, età, idade, edad, 年龄, 年齢
date of birth, geboortedatum, date de naissance, geburtsdatum, data di nascita, data de nascimento, fecha de nacimiento, 出生日期, 生日, 生年月日
language, taal, langue, sprache, lingua, idioma, 语言, 言語
rating, score, beoordeling, bewertung, valutazione, avaliação, valoración, 评分, 得分, 分数, 評価
weight, gewicht, poids, peso, 重量, 体重
size, maat, taille, größe, grösse, taglia, tamanho, tamaño, talla, 尺寸, 大小, サイズ
color, colour, kleur, couleur, farbe, colore, cor, 颜色, 色
unit, eenheid, unité, einheit, unità, unidade, unidad, 单位, 単位
start, début, beginn, inizio, inicio, 开始, 開始
end, einde, fin, ende, fim, 结束, 終了
duration, duur, durée, dauer, durata, duração, duración, 时长
created, aangemaakt, créé, erstellt, creato, criado, creado, 创建, 作成
updated, gewijzigd, modifié, geändert, modificato, atualizado, actualizado, 更新, 修改
`;
