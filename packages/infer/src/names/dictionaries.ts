/** A field of work whose usual names have a dictionary. */
export type Domain = 'ecommerce' | 'finance' | 'healthcare';

/** Each line lists terms that mean the same, as whole names or as parts of them. */
export const GENERAL = `
first name, given name, forename, fname, christian name
last name, family name, surname, lname
full name, name, display name
email, e mail, mail, email address, email addr, mail address
phone, telephone, tel, phone number, telephone number, phone no, contact number
mobile, cell, cellphone, cell phone, mobile phone, mobile number
postal code, zip, zip code, postcode, post code
street, street address, address line 1, address 1
city, town, locality
state, province, region
country, nation, country code
company, organization, organisation, org, employer, firm, company name
customer, client, buyer
supplier, vendor
employee, staff, worker
username, user name, login
password, pwd, passphrase
gender, sex
date of birth, birth date, birthday, dob, born
created at, created, created on, creation date, date created, create time, signup date, signup dt, registered at
updated at, updated, modified, modified at, last modified, last updated, changed at
deleted at, removed at
start, begin
end, finish
id, identifier, key, uid
id, number, no, nr, num, nbr
quantity, qty, count, units
amount, amt, sum, total
price, cost, unit price
currency, ccy, currency code
description, desc, details, summary
note, notes, comment, comments, remark, remarks
title, headline, subject
job title, position, occupation
type, kind, category, class
status, state
url, link, uri, href
website, homepage, web page, site
image, picture, photo, img
latitude, lat
longitude, lon, lng
percent, percentage, pct
active, enabled
salary, wage, pay
duration, length
language, locale, lang
fee, charge, commission
ticker, symbol
code, id
name, title, label
rating, score, stars, grade
author, writer, creator
inventory, stock
size, dimension
location, site, place
history, prior, previous
published, released, release, issued
`;

export const DOMAINS: Record<Domain, string> = {
  ecommerce: `
sku, stock keeping unit, item code, article number, product code, part number
product, item, article
order id, order number, order no, order ref
barcode, gtin, ean, upc
brand, manufacturer, make
coupon, voucher, promo code, discount code
shipping, delivery, freight, postage
carrier, courier, shipper
tracking number, tracking id, consignment number, waybill
stock, inventory, on hand
cart, basket
tax, vat, gst
list price, msrp, rrp
refund, reimbursement`,
  finance: `
account number, account no, acct, account id
transaction, txn, trx, posting
routing number, aba, sort code
bic, swift, swift code
debit, dr, withdrawal
credit, cr, deposit
payee, beneficiary, creditor
payer, remitter, debtor
exchange rate, fx rate
interest rate, apr
value date, settlement date
maturity date, expiry date
memo, narrative, remittance information
profit and loss, pnl`,
  healthcare: `
medical record number, mrn, patient id, chart number
patient, pt, subject
diagnosis, dx, condition
diagnosis code, icd, icd code, icd 10
procedure code, cpt, cpt code
prescription, rx
medication, drug, medicine
provider, physician, doctor, clinician, practitioner
national provider identifier, npi, provider id
encounter, visit
admission date, admit date, admitted at
discharge date, discharged at
insurer, payer, health plan
blood pressure, bp
heart rate, pulse, hr
history, hx`,
};

/** Names that differ in two words of one line are siblings, such as the two ends of a range. */
export const CONTRASTS = `
min minimum max maximum avg average mean median
first middle last
start begin end stop finish
from to
in out
input output
source target destination
old new
created updated modified deleted closed
open high low close
upper lower
left right top bottom
gross net
buy sell
debit credit
billing shipping
sender recipient receiver
home away work
positive negative
male female
width height length depth
latitude longitude
day week month year
`;
