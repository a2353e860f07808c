export const ZIP_CODE = /^\d{5}$/;
